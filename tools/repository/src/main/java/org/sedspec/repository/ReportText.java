package org.sedspec.repository;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sedspec.grammar.source.Position;
import org.sedspec.lint.targets.Judgement.Coverage;
import org.sedspec.lint.targets.Target;
import org.sedspec.lint.targets.TargetFinding;
import org.sedspec.reports.text.English;
import org.sedspec.reports.text.SafeText;

/** A report for people, for editors, and for the log of a GitHub workflow. */
public final class ReportText {
    private ReportText() {}

    public static String full(Report report) {
        StringBuilder text = new StringBuilder();
        for (Finding finding : report.findings()) {
            TargetFinding what = finding.what();
            text.append(headline(finding, what.message())).append(excerpt(finding));
            what.example().ifPresent(example -> text.append(remark(example.sentence())));
            what.effects().stream()
                    .map(TargetFinding.Effect::scenario)
                    .filter(id -> !id.isEmpty())
                    .distinct()
                    .forEach(id -> text.append(remark("seen on " + id)));
            text.append(what.advice().isEmpty() ? "" : remark("help: " + what.advice()))
                    .append('\n');
        }
        return text + notices(report) + summary(report);
    }

    public static String lines(Report report) {
        return report.findings().stream()
                        .map(finding -> headline(finding, finding.fullMessage()))
                        .collect(Collectors.joining())
                + notices(report);
    }

    public static String notices(Report report) {
        return report.notices().stream()
                .map(notice -> SafeText.line(notice.line()) + "\n")
                .collect(Collectors.joining());
    }

    /** Workflow commands, which GitHub shows beside the lines. */
    public static String annotations(Report report) {
        StringBuilder text = new StringBuilder();
        for (Finding finding : report.findings()) {
            text.append(
                    "::error file=" + property(finding.file()) + ",line=" + finding.line() + ",col=" + finding.column()
                            + ",endColumn=" + finding.endColumn() + ",title="
                            + property("sedspec " + finding.what().clause())
                            + "::" + data(finding.fullMessage()) + "\n");
        }
        report.notices()
                .forEach(notice ->
                        text.append("::notice file=" + property(notice.file()) + "::" + data(notice.problem()) + "\n"));
        return text + summary(report);
    }

    private static String data(String text) {
        return SafeText.line(text).replace("%", "%25");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }

    private static String headline(Finding finding, String message) {
        return SafeText.line(finding.file() + ":" + finding.line() + ":" + finding.column() + ": error: " + message
                        + " [" + finding.what().clause() + "]")
                + "\n";
    }

    private static String excerpt(Finding finding) {
        String line = finding.lineText().replace('\t', ' ');
        String before = line.substring(
                0, line.offsetByCodePoints(0, Math.min(finding.column() - 1, line.codePointCount(0, line.length()))));
        String shown = SafeText.line(before).stripLeading();
        String whole = shown + SafeText.line(line.substring(before.length()));
        List<String> rows = new Position("", 1, shown.codePointCount(0, shown.length()) + 1, whole)
                .excerpt()
                .lines()
                .toList();
        int more = Math.min(
                finding.endColumn() - finding.column() - 1,
                Math.max(0, rows.get(0).length() - rows.get(1).length()));
        return "  |" + rows.get(0).substring(1) + "\n  |" + rows.get(1).substring(1) + "^".repeat(more) + "\n";
    }

    private static String remark(String text) {
        return "  = " + SafeText.line(text) + "\n";
    }

    private static String summary(Report report) {
        List<Finding> findings = report.findings();
        long silent =
                findings.stream().filter(finding -> finding.what().isSilent()).count();
        List<String> lines = new ArrayList<>();
        if (report.fixed() > 0) {
            lines.add("Rewrote " + English.count(report.fixed(), "command") + ".");
        }
        lines.add((findings.isEmpty()
                        ? "No errors"
                        : English.count(findings.size(), "error")
                                + (silent > 0 ? ", " + silent + " of them silent," : ""))
                + " in " + English.count(report.commands(), "sed command") + " for "
                + English.list(report.targets().stream().map(Target::id).toList()) + ".");
        List<String> gaps = new ArrayList<>();
        addCount(gaps, report.commands(Coverage.PART), "could be judged only in part");
        addCount(gaps, report.commands(Coverage.NONE), "could not be judged");
        addCount(gaps, report.leftOut(), "silenced or for other systems");
        if (!gaps.isEmpty()) {
            lines.add("Of the commands: " + String.join(", ", gaps) + ".");
        }
        lines.add("As measured:");
        report.targets().forEach(target -> lines.add("  " + Targets.describe(target)));
        return lines.stream().map(line -> SafeText.line(line) + "\n").collect(Collectors.joining());
    }

    private static void addCount(List<String> parts, int count, String words) {
        if (count > 0) {
            parts.add(count + " " + words);
        }
    }
}
