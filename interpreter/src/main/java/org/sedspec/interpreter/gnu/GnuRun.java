package org.sedspec.interpreter.gnu;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.Action;
import org.sedspec.interpreter.cycle.EditCycle;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.cycle.Selector;
import org.sedspec.interpreter.cycle.Semantics;
import org.sedspec.interpreter.cycle.Settings;
import org.sedspec.interpreter.cycle.State;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.Output;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Sources;

/** One run of POSIX's edit cycle with GNU sed's commands and options, and the state that they add to it. */
public final class GnuRun implements Semantics {
    final GnuOptions options;
    final GnuInput input;
    final Outputs outputs;
    GnuSyntax.Mode mode;

    /** Whether the text in the hold space ended with a newline when it was read. */
    boolean holdSpaceComplete = true;

    /** What q or Q has asked for. */
    ExitStatus requested = ExitStatus.SUCCESS;

    /** The REs that stand in addresses. */
    final Set<Pattern> addressPatterns = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Sources sources;
    private final @Nullable InPlace inPlace;
    private final Map<String, LineFile> lineFiles = new HashMap<>();

    public GnuRun(GnuOptions options, List<String> files, Sources sources, Outputs outputs) {
        if (options.has("-i") && files.isEmpty()) {
            throw new Failure(ExitStatus.CANNOT_CONTINUE, "no input files: -i cannot edit standard input");
        }
        this.options = options;
        this.sources = sources;
        this.outputs = outputs;
        this.mode = options.mode();
        this.inPlace = options.has("-i") ? new InPlace(sources.directory(), options.backupSuffix()) : null;
        this.input = new GnuInput(files, sources, outputs, options, inPlace);
    }

    /** Clause gnu.status.basic: a file that could not be read outweighs the status of q. */
    public ExitStatus edit(Script script, Settings settings, Observer observer) {
        if (options.has("-u")) {
            sources.readSparingly();
        }
        outputs.partNamedStandardOutput();
        Output output = inPlace == null ? outputs.standardOutput() : inPlace.output();
        Observer all =
                options.has("--debug") ? observer.andThen(new Annotator(this, settings).announcing(script)) : observer;
        State state = new State(settings, input, sources, outputs, output, all);
        input.atEachFile(state.holdSpace()::clear);
        try (input;
                inPlace) {
            new EditCycle(script, state, this).run();
            if (inPlace != null) {
                inPlace.finish();
            }
            return input.failed() ? ExitStatus.UNREADABLE_INPUT : requested;
        } finally {
            lineFiles.values().forEach(LineFile::close);
        }
    }

    @Override
    public Selector selector(Command command, State state) {
        GnuAddressTests tests = new GnuAddressTests(state, command.position());
        for (Address address : command.addresses()) {
            if (address instanceof Address.Context context) {
                addressPatterns.add(context.pattern());
            }
        }
        if (command.addresses().size() < 2) {
            return new Selector(command, state, tests);
        }
        GnuRange range = new GnuRange(command, state, tests);
        input.atEachFile(range::reset);
        return range;
    }

    @Override
    public Action action(Command command, Selector selector, State state) {
        return command.function().accept(new AddedFunctions(this, state, selector, command.position()));
    }

    Evaluation evaluation(Position position) {
        return new Evaluation(sources.directory().platform(), options.environment(), outputs, position);
    }

    /** Clause gnu.separate.basic: it is rewound as each input file starts. */
    LineFile lineFile(String name) {
        return lineFiles.computeIfAbsent(name, absent -> {
            LineFile file = new LineFile(name, sources, options.newline(), input.isSeparate());
            input.atEachFile(file::rewind);
            return file;
        });
    }
}
