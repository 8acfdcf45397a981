package org.sedspec.interpreter.gnu;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.interpreter.cycle.Action;
import org.sedspec.interpreter.cycle.EditCycle;
import org.sedspec.interpreter.cycle.Functions;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.Selector;
import org.sedspec.interpreter.cycle.Semantics;
import org.sedspec.interpreter.cycle.State;
import org.sedspec.interpreter.dialect.Job;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.InPlace;
import org.sedspec.interpreter.io.Input;
import org.sedspec.interpreter.io.Output;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Sources;

/** One run of POSIX's edit cycle with GNU sed's commands and options, and the state that they add to it. */
final class GnuRun implements Semantics {
    final GnuOptions options;
    final GnuInputFiles files;
    final Input input;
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

    GnuRun(Job job) {
        this.options = new GnuOptions(job.line());
        if (options.has("-i") && job.line().inputFiles().isEmpty()) {
            throw new Failure(ExitStatus.CANNOT_CONTINUE, "no input files: -i cannot edit standard input");
        }
        this.sources = job.sources();
        this.outputs = job.outputs();
        this.mode = options.mode();
        this.inPlace = options.has("-i") ? new InPlace(sources, options::backupName) : null;
        this.files = new GnuInputFiles(sources, options.has("--follow-symlinks"), inPlace);
        Input joined = job.newInput().openingWith(files);
        this.input = options.separate() ? joined.separatingFiles() : joined;
    }

    /** Clause gnu.status.basic: a file that could not be read outweighs the status of q. */
    ExitStatus edit(Job job) {
        if (options.has("-u")) {
            sources.readUnbuffered();
        }
        outputs.separateNamedStandardOutput();
        Output output = inPlace == null ? outputs.standardOutput() : inPlace.output();
        Job observed = options.has("--debug")
                ? job.observedBy(new DebugOutput(this, job.settings()).listingScript(job.script()))
                : job;
        State state = observed.newState(input, output);
        input.atEachFile(state.holdSpace()::clear);
        try (input;
                inPlace) {
            new EditCycle(job.script(), state, this).run();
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
        if (command.addresses().isEmpty()) {
            return Selector.ofEveryLine(command, state);
        }
        if (command.addresses().size() == 1) {
            return Selector.ofAddress(
                    command, state, tests.of(command.addresses().get(0)));
        }
        GnuRange range = new GnuRange(command, input, tests);
        input.atEachFile(range::reset);
        return Selector.ofRange(command, state, range);
    }

    @Override
    public Action action(EditFunction function, Functions posix) {
        return function instanceof GnuFunction added
                ? added.choose(new AddedFunctions(this, posix))
                : new ChangedFunctions(this, posix).of(function);
    }

    /** Clauses gnu.quit-status.basic, gnu.missing-newline.basic: {@code q} gives an incomplete line its newline. */
    Action quit(ExitStatus status, State state) {
        return () -> {
            requested = status;
            state.queue().completeLine();
            return Next.QUIT;
        };
    }

    ShellCommands evaluation(Position position) {
        return new ShellCommands(sources.directory().platform(), options.environment(), outputs, position);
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
