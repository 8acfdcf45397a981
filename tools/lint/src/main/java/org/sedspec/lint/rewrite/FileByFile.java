package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.Optional;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.interpreter.options.Arguments.Operand;
import org.sedspec.lint.command.ScriptMap;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.command.ShellSpelling;

/** Has the shell do the work of -i and -s. */
public final class FileByFile {
    public static final List<String> OPTIONS = List.of("-i", "-s");

    private FileByFile() {}

    /** The command line without those options, if it has one and the shell can stand in for it. */
    public static Optional<String> shell(ScriptMap script) {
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
                        || script.recallsRegex()
                        || !script.writtenFiles().isEmpty());
        if (OPTIONS.stream().noneMatch(line::has)
                || carries
                || files.stream().anyMatch(file -> file.startsWith("-") || file.isEmpty())
                || (line.has("-i") && !canReplace(script, files, suffix))) {
            return Optional.empty();
        }
        String sed =
                "sed " + ShellSpelling.join(line.withOptions(OPTIONS, List.of()).plainWordsBeforeFiles());
        if (files.size() < 2) {
            return Optional.of(files.isEmpty() ? sed : once(line, sed, files.get(0), suffix, false));
        }
        return Optional.of(
                "for f in " + ShellSpelling.join(files) + "; do " + once(line, sed, "", suffix, true) + "; done");
    }

    private static boolean canReplace(ScriptMap script, List<String> files, String suffix) {
        return !files.isEmpty()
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
                ? "\"$f\"" + (suffix.isEmpty() ? "" : ShellSpelling.word(suffix))
                : ShellSpelling.word(name + suffix);
    }
}
