package org.sedspec.replay.command;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.replay.command.Prepared.LeftOut;

/** Makes a command safe to run, or leaves it out. What the reference cannot parse has unknown file names, and is left out. */
public final class Sanitizer {
    private static final Set<String> NO_EDITING = Set.of("--help", "--version", "-V");
    private static final Set<String> REFERENCE_ONLY = Set.of("--dialect", "--strict", "--trace");
    private static final Set<String> STANDARD_INPUT = Set.of("-", "/dev/stdin");

    /**
     * The sed under test may end a text, a comment or an RE too early. This is what would then be a w of a path outside
     * the directory, or an e with a command.
     */
    private static final Pattern HARMFUL_IF_MISREAD = Pattern.compile(
            "(?<![\\w\\\\-])[gpiImM0-9]*[wW]([ \t]+/|[ \t]*\\S*\\.\\./)|[;\n{}][\\s0-9$,!]*([wW]/|e[ \t]+\\S)");

    private final Dialect dialect;

    public Sanitizer(Dialect dialect) {
        this.dialect = dialect;
    }

    /** The words and the here-document, if there is one, may hold the scanner's marks for expansions. */
    public Prepared prepare(List<String> arguments, Optional<String> standardInput) {
        return prepare(arguments, standardInput, name -> Optional.empty());
    }

    /** {@code files} gives the text of a file that {@code -f} names, if it is known. */
    Prepared prepare(List<String> arguments, Optional<String> standardInput, Function<String, Optional<String>> files) {
        List<String> given = new ArrayList<>(Expansions.withoutOptions(arguments));
        given.add(standardInput.orElse(""));
        for (List<String> guess : Expansions.guesses(given)) {
            Prepared prepared = prepareKnown(
                    guess.subList(0, guess.size() - 1), standardInput.map(text -> guess.get(guess.size() - 1)), files);
            if (!prepared.equals(new LeftOut(Omission.REFUSED))) {
                return prepared;
            }
        }
        return new LeftOut(isHidden(given) ? Omission.UNKNOWN_SCRIPT : Omission.REFUSED);
    }

    /** Whether an expansion may be why the reference refuses the command, as one in a file's name is not. */
    private boolean isHidden(List<String> given) {
        CommandLine line = dialect.read(given.subList(0, given.size() - 1), Map.of());
        return line.arguments().options().stream().anyMatch(option -> Expansions.isIn(option.spelling()))
                || (line.arguments().options().stream()
                                .allMatch(option -> option.fault().isEmpty())
                        && line.scriptPieces().stream().anyMatch(piece -> Expansions.isIn(piece.value())));
    }

    private Prepared prepareKnown(
            List<String> words, Optional<String> standardInput, Function<String, Optional<String>> files) {
        CommandLine line = dialect.read(words, Map.of());
        Map<String, String> scriptFiles = new HashMap<>();
        line.scriptPieces().stream()
                .filter(piece -> piece.kind() == ScriptSource.Kind.FILE && !STANDARD_INPUT.contains(piece.value()))
                .forEach(piece -> files.apply(piece.value()).ifPresent(text -> scriptFiles.put(piece.value(), text)));
        standardInput.ifPresent(text -> STANDARD_INPUT.forEach(name -> scriptFiles.put(name, text)));
        if (line.arguments().options().stream()
                        .anyMatch(option -> option.fault().isPresent() || REFERENCE_ONLY.contains(option.name()))
                || isForBsd(line)) {
            return new LeftOut(Omission.REFUSED);
        } else if (!line.hasScript() || !Collections.disjoint(line.optionNames(), NO_EDITING)) {
            return new LeftOut(Omission.NO_SCRIPT);
        } else if (line.scriptPieces().stream()
                .anyMatch(piece -> piece.kind() == ScriptSource.Kind.FILE && !scriptFiles.containsKey(piece.value()))) {
            return new LeftOut(Omission.SCRIPT_FILE);
        }
        return ParsedCommand.of(dialect, line, scriptFiles)
                .map(parsed ->
                        parsed.executes() ? new LeftOut(Omission.EXECUTES) : checked(new FileRenamer(words, parsed)))
                .orElse(new LeftOut(Omission.REFUSED));
    }

    /** In {@code -i ''} GNU sed takes the empty suffix for the script or for a file. */
    private static boolean isForBsd(CommandLine line) {
        return line.has("-i")
                && line.arguments().operands().stream()
                        .anyMatch(operand -> operand.value().isEmpty());
    }

    /** Reads the renamed command afresh, so that safety does not rest on the renaming being right. */
    private Prepared checked(FileRenamer renamed) {
        CommandLine line = dialect.read(renamed.words(), Map.of());
        ParsedCommand parsed = ParsedCommand.of(dialect, line, renamed.files()).orElse(null);
        if (parsed == null || parsed.result().outline().text().indexOf(0) >= 0) {
            return new LeftOut(Omission.REFUSED);
        } else if (parsed.executes()
                || !parsed.fileNames().stream().allMatch(name -> FileRenamer.isOwn(name.text()))
                || parsed.texts().stream().anyMatch(Sanitizer::namesAFile)
                || HARMFUL_IF_MISREAD.matcher(parsed.result().outline().text()).find()) {
            return new LeftOut(Omission.UNSAFE_IF_MISREAD);
        }
        return new SafeCommand(
                renamed.words(),
                line.inputFiles(),
                renamed.files(),
                parsed.result().script(),
                parsed.encoding(),
                line.has("-z"));
    }

    /** A sed that splits its options otherwise may take a script for a file to edit, and {@code /etc/crontab} is both. */
    private static boolean namesAFile(String script) {
        return script.startsWith("/") && new File(script).isFile();
    }
}
