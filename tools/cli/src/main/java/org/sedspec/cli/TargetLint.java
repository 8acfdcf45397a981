package org.sedspec.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sedspec.features.BadInputException;
import org.sedspec.lint.targets.EvidenceTable;
import org.sedspec.lint.targets.Target;
import org.sedspec.lint.targets.TargetLinter;
import org.sedspec.reports.text.SafeText;
import org.sedspec.repository.Report;
import org.sedspec.repository.ReportJson;
import org.sedspec.repository.ReportSarif;
import org.sedspec.repository.ReportText;
import org.sedspec.repository.RepositoryLinter;
import org.sedspec.repository.RepositoryLinter.Mode;
import org.sedspec.repository.Settings;
import org.sedspec.repository.Targets;
import org.sedspec.scan.FileScanner;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The part of {@code sedspec lint} that judges by real seds, and reads whole repositories. */
final class TargetLint {
    private static final List<String> OWN_FORMATS = List.of("sarif", "github");

    @Option(
            names = "--for",
            paramLabel = "SED",
            split = ",",
            description = "The seds that it must run on: gnu, macos, busybox, another published one, or the path of a"
                    + " results.json. Default for paths: those of " + Settings.NAME + ", or else the first three.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--fix", description = "Rewrite the files, where a command then does the same on every target.")
    private boolean fix;

    @Option(names = "--diff", description = "Print what --fix would change, and change nothing.")
    private boolean diff;

    boolean isAskedFor(String format) {
        return !names.isEmpty() || fix || diff || OWN_FORMATS.contains(format);
    }

    /** A command line, and files of sed's own, are held to a profile unless targets are asked for. */
    static boolean suits(List<String> paths, boolean hasWords) {
        if (paths.isEmpty()) {
            return !hasWords && Settings.above(Path.of("")).isPresent();
        }
        return paths.stream()
                .map(Path::of)
                .anyMatch(path -> Files.isDirectory(path) || FileScanner.holdsShellCode(path));
    }

    int run(CommandLine command, List<String> paths, List<String> words, String format, List<String> skipped) {
        check(paths.isEmpty() && !words.isEmpty(), format);
        Settings settings =
                Settings.above(Path.of(paths.isEmpty() ? "" : paths.get(0))).orElse(Settings.NONE);
        EvidenceTable table = new EvidenceTable();
        List<Target> targets = names.isEmpty()
                ? Targets.named(
                        settings.targets().isEmpty() ? Targets.USUAL : settings.targets(), settings.folder(), table)
                : Targets.named(names, Path.of(""), table);
        List<String> silenced = new ArrayList<>(skipped);
        silenced.addAll(settings.skipped());
        LintCommand.checkSkips(silenced.stream()
                .filter(clause -> !TargetLinter.OWN_CLAUSES.contains(clause))
                .toList());
        RepositoryLinter linter =
                new RepositoryLinter(table, targets, silenced, diff ? Mode.DIFF : fix ? Mode.FIX : Mode.JUDGE);
        if (paths.isEmpty() && !words.isEmpty()) {
            linter.lintCommandLine(words.subList(words.get(0).matches("(.*/)?g?sed") ? 1 : 0, words.size()));
        } else if (paths.isEmpty() && settings.equals(Settings.NONE)) {
            throw new BadInputException("there is nothing to judge; name a path, as in: sedspec lint .");
        } else {
            (paths.isEmpty() ? List.of(".") : paths).forEach(path -> linter.lint(Path.of(path), settings, words));
        }
        print(command, linter, format);
        return !linter.failures().isEmpty()
                ? Sedspec.NO_VERDICT
                : linter.report().hasErrors() ? Sedspec.FELL_SHORT : Sedspec.PASSED;
    }

    private void check(boolean commandLine, String format) {
        if (!List.of("text", "line", "json").contains(format) && !OWN_FORMATS.contains(format)) {
            throw new BadInputException(
                    "with targets, the formats are text, line, json, sarif and github; --diff shows the rewrites");
        }
        if (fix && commandLine && !diff) {
            throw new BadInputException("--fix rewrites files; for a command line, use --diff");
        }
    }

    private void print(CommandLine command, RepositoryLinter linter, String format) {
        Report report = linter.report();
        command.getOut()
                .print(
                        diff
                                ? linter.diff()
                                : switch (format) {
                                    case "line" -> ReportText.lines(report);
                                    case "json" -> ReportJson.of(report);
                                    case "sarif" -> ReportSarif.of(report);
                                    case "github" -> ReportText.annotations(report);
                                    default -> ReportText.full(report);
                                });
        command.getOut().flush();
        PrintWriter err = command.getErr();
        err.print(diff ? ReportText.notices(report) : "");
        linter.failures().forEach(failure -> err.println("sedspec: " + SafeText.line(failure)));
        err.flush();
    }
}
