package org.sedspec.reference.strict;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Script;
import org.sedspec.reference.cycle.Observer;
import org.sedspec.reference.dialect.Locales;
import org.sedspec.reference.io.Directory;
import org.sedspec.reference.io.Outputs;
import org.sedspec.reference.io.Space;

/** Holds one run to a profile: first its command line and script, and then each step as it happens. */
public final class Strict {
    private final Judge judge;
    private final Locales locales;
    private final Directory directory;
    private final Outputs outputs;
    private final TextFiles textFiles;

    public Strict(Profile profile, Locales locales, Directory directory, Outputs outputs, Consumer<Finding> listener) {
        this.judge = new Judge(profile, outputs, listener);
        this.locales = locales;
        this.directory = directory;
        this.outputs = outputs;
        this.textFiles = new TextFiles(locales);
    }

    /** Judges all that is known before any file is created or any input is read. */
    public void checkCall(List<String> flags, List<String> inputFiles, List<ScriptSource> sources, ParseResult result) {
        checkLocales();
        checkFlags(flags);
        checkInputFiles(inputFiles);
        for (int i = 0; i < sources.size(); i++) {
            checkSource(sources.get(i), i == sources.size() - 1);
        }
        if (result instanceof ParseResult.Parsed parsed) {
            for (PortabilityNote note : parsed.notes()) {
                judge.weigh(note.reliance(), note.position());
            }
            checkFileNames(parsed.script().commands());
        }
    }

    /** Judges the run itself. */
    public Observer observer(Script script) {
        return new FileCheck(judge, textFiles, directory, outputs)
                .andThen(new RangeCheck(judge, script))
                .andThen(new RegexCheck(judge))
                .andThen(new HoldSpaceCheck(judge))
                .andThen(new FunctionCheck(judge));
    }

    private void checkLocales() {
        for (String name : List.of(locales.characters(), locales.collation(), locales.messages())) {
            if (!name.isEmpty() && !Locales.isPosix(name) && !Locales.isUtf8(name)) {
                judge.weigh(RunReliance.UNKNOWN_LOCALE, "locale " + name);
            }
            if (!name.isEmpty() && Locales.isUtf8(name) != Locales.isUtf8(locales.characters())) {
                judge.weigh(RunReliance.MIXED_CODESETS, "locale " + name);
            }
        }
    }

    private void checkFlags(List<String> flags) {
        Set<String> seen = new HashSet<>();
        for (String flag : flags) {
            if (flag.equals("-E")) {
                judge.weigh(RunReliance.EXTENDED_OPTION, "option -E");
            }
            if (!seen.add(flag)) {
                judge.weigh(RunReliance.REPEATED_FLAG, "option " + flag);
            }
        }
    }

    private void checkInputFiles(List<String> files) {
        if (files.contains("-")) {
            judge.weigh(RunReliance.DASH_OPERAND, "operand -");
        }
        if (Collections.frequency(files, "-") > 1) {
            judge.weigh(RunReliance.REPEATED_DASH, "operand -");
        }
        for (String file : files) {
            if (namesStandardStream(file)) {
                judge.weigh(RunReliance.DEVICE_NAME, "operand " + file);
            }
        }
    }

    private void checkSource(ScriptSource source, boolean last) {
        String name = source.name(locales.encoding());
        byte[] content = source.content();
        Space rest = new Space();
        rest.append(content);
        int line = 1;
        do {
            String place = name + ":" + line++;
            textFiles
                    .faultOf(rest.bytes(), rest.start(), rest.firstLineEnd())
                    .map(fault -> fault == RunReliance.DEFAULT_LOCALE ? fault : RunReliance.SCRIPT_NOT_TEXT)
                    .ifPresent(fault -> judge.weigh(fault, place));
        } while (rest.dropFirstLine());
        if (source.kind() != ScriptSource.Kind.FILE) {
            return;
        }
        if (name.equals("-") || namesStandardStream(name)) {
            judge.weigh(name.equals("-") ? RunReliance.DASH_SCRIPT_FILE : RunReliance.DEVICE_NAME, "option -f " + name);
        }
        if (!rest.isEmpty()) {
            judge.weigh(
                    last ? RunReliance.SCRIPT_FILE_LAST_NEWLINE : RunReliance.SCRIPT_FILE_JOIN,
                    name + ":" + (line - 1));
        }
    }

    private void checkFileNames(List<Command> commands) {
        for (Command command : commands) {
            EditFunction function = command.function();
            Optional<String> file = function instanceof EditFunction.ReadFile read
                    ? Optional.of(read.file())
                    : FileCheck.wfileOf(function);
            if (file.filter(Strict::namesStandardStream).isPresent()) {
                judge.weigh(RunReliance.DEVICE_NAME, command.position());
            }
            if (function instanceof EditFunction.Block block) {
                checkFileNames(block.commands());
            }
        }
    }

    /** Of the devices, POSIX has only /dev/null, /dev/tty and /dev/console. */
    private static boolean namesStandardStream(String file) {
        return Set.of("/dev/stdin", "/dev/stdout", "/dev/stderr").contains(file) || file.startsWith("/dev/fd/");
    }
}
