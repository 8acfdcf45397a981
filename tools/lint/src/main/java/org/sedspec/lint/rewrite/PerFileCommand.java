package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.interpreter.options.Arguments.Operand;
import org.sedspec.lint.command.ParsedScript;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.command.ShellQuoting;

/** Has the shell do the work of -i and -s. */
public final class PerFileCommand {
    public static final List<String> OPTIONS = List.of("-i", "-s");

    /** In bytes. The temporary file adds a process id to the name, and most systems allow 255. */
    private static final int LONGEST_NAME = 240;

    private PerFileCommand() {}

    /** The command line without those options, if it has one and the shell can stand in for it. */
    public static Optional<String> shell(ParsedScript script) {
        SedLine line = script.line();
        List<String> files = line.files().stream().map(Operand::value).toList();
        String suffix = line.options().stream()
                .filter(option -> option.name().equals("-i"))
                .reduce((first, second) -> second)
                .flatMap(Given::value)
                .orElse("");
        // With several files, GNU sed carries some of its state from one to the next.
        boolean carries = files.size() > 1
                && (script.uses("qQRnNgGx")
                        || script.hasEmptyRegex()
                        || !script.writtenFiles().isEmpty());
        if (OPTIONS.stream().noneMatch(line::has)
                || carries
                || files.stream().anyMatch(file -> file.startsWith("-") || file.isEmpty())
                || (line.has("-i") && !canReplace(script, files, suffix))) {
            return Optional.empty();
        }
        String sed =
                "sed " + ShellQuoting.join(line.withOptions(OPTIONS, List.of()).plainWordsBeforeFiles());
        if (files.size() < 2) {
            return Optional.of(files.isEmpty() ? sed : once(line, sed, files.get(0), suffix, false));
        }
        return Optional.of(
                "for f in " + ShellQuoting.join(files) + "; do " + once(line, sed, "", suffix, true) + "; done");
    }

    private static boolean canReplace(ParsedScript script, List<String> files, String suffix) {
        return !files.isEmpty()
                && files.stream().allMatch(file -> Encoding.UTF_8.encode(file).length <= LONGEST_NAME)
                && !suffix.contains("*")
                && !suffix.contains("/")
                && !script.line().has("--follow-symlinks")
                && !script.writtenFiles().contains("/dev/stdout");
    }

    /** The copy gives the new file the mode of the old one. The process id in its name spares a file of the user's. */
    private static String once(SedLine line, String sed, String name, String suffix, boolean inLoop) {
        String file = named(name, "", inLoop);
        if (!line.has("-i")) {
            return sed + " " + file;
        }
        String temporary = named(name, ".", inLoop) + "$$";
        String backup = suffix.isEmpty() ? "" : " && cp -p " + file + " " + named(name, suffix, inLoop);
        return "cp -p " + file + " " + temporary + " && " + sed + " " + file + " >" + temporary + backup + " && mv "
                + temporary + " " + file;
    }

    private static String named(String name, String suffix, boolean inLoop) {
        return inLoop
                ? "\"$f\"" + (suffix.isEmpty() ? "" : ShellQuoting.word(suffix))
                : ShellQuoting.word(name + suffix);
    }
}
