package org.sedspec.lint.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.source.Position;
import org.sedspec.lint.LintFinding;
import org.sedspec.lint.RewrittenCommand;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.command.ShellQuoting;
import org.sedspec.lint.evidence.ConstructScenarios;
import org.sedspec.lint.evidence.Observation;
import org.sedspec.lint.evidence.Observations;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.levels.Level;
import org.sedspec.portability.posix.RunIssue;
import org.sedspec.reports.text.English;
import org.sedspec.reports.text.SafeText;

/** Findings for a person to read. The first line of each is the one that an editor reads. */
public final class LintText {
    /** Characters shown on either side of the caret. */
    private static final int CONTEXT = 60;

    private static final int MOST_PREVIEW_LINES = 12;
    private static final int MOST_OF_ONE_KIND = 100;

    private final TargetProfile target;
    private final Observations observations;
    private final boolean colour;
    private final StringBuilder text = new StringBuilder();
    private final Set<String> shown = new HashSet<>();
    private int notShown;

    private LintText(TargetProfile target, Observations observations, boolean colour) {
        this.target = target;
        this.observations = observations;
        this.colour = colour;
    }

    /** {@code file:line:column: severity: message [clause]}, and nothing else. */
    public static String lines(List<LintResult> results) {
        StringBuilder text = new StringBuilder();
        results.stream()
                .flatMap(result -> result.findings().stream())
                .forEach(finding -> text.append(heading(finding, English.of(finding.severity()))));
        return text.toString();
    }

    public static String full(
            List<LintResult> results, TargetProfile target, Observations observations, boolean colour) {
        LintText page = new LintText(target, observations, colour);
        for (LintResult result : results) {
            page.findings(result.findings());
            if (!rewritesFile(result)) {
                result.rewrite().ifPresent(rewritten -> page.rewrite(result, rewritten));
            }
        }
        page.summary(results);
        return page.text.toString();
    }

    private static String heading(LintFinding finding, String severity) {
        return SafeText.line(finding.position().toString()) + ": " + severity + ": " + SafeText.line(finding.message())
                + " [" + finding.ruling().clause() + "]\n";
    }

    private void findings(List<LintFinding> findings) {
        Map<PortabilityIssue, Integer> counts = new HashMap<>();
        for (LintFinding finding : findings) {
            if (counts.merge(finding.issue(), 1, Integer::sum) <= MOST_OF_ONE_KIND) {
                finding(finding);
            } else {
                notShown++;
            }
        }
    }

    private void finding(LintFinding finding) {
        String style = finding.isError() ? "1;31" : "1;33";
        text.append(heading(finding, styled(style, English.of(finding.severity()))));
        excerpt(finding, style);
        if (!finding.suggestion().advice().isEmpty()) {
            text.append("  = help: ")
                    .append(SafeText.line(finding.suggestion().advice()))
                    .append('\n');
        }
        finding.preview().ifPresent(preview -> {
            List<String> lines = List.of(preview.split("\n", -1));
            lines.stream()
                    .limit(MOST_PREVIEW_LINES)
                    .forEach(line -> text.append("  + ")
                            .append(styled("32", clipped(indented(line), finding)))
                            .append('\n'));
            text.append(lines.size() > MOST_PREVIEW_LINES ? "  + ...\n" : "");
        });
        if (finding.suggestion().changesBehaviour()) {
            text.append("  = note: this rewrite changes what GNU sed does\n");
        }
        observations.of(finding).filter(seen -> shown.add(seen.scenario().id())).ifPresent(this::observation);
        text.append('\n');
    }

    private void observation(Observation seen) {
        String command = "sed "
                + ShellQuoting.join(ConstructScenarios.words(seen.scenario().trial()));
        text.append("  = seen on ").append(seen.scenario().id());
        text.append(command.length() <= CONTEXT && !command.contains("\n") ? ": " + SafeText.line(command) : "")
                .append('\n');
        seen.byBehaviour()
                .forEach((behaviour, seds) -> text.append("      ")
                        .append(SafeText.line(behaviour + ": " + String.join(", ", seds)))
                        .append('\n'));
    }

    private void excerpt(LintFinding finding, String style) {
        Position position = finding.position();
        int[] line = indented(position.lineText()).codePoints().toArray();
        int start = Math.min(position.column() - 1, line.length);
        int length = finding.text().codePointCount(0, finding.text().length());
        int end = Math.min(line.length, start + Math.min(length, CONTEXT));
        String before = (start > CONTEXT ? "..." : "") + visible(line, start - CONTEXT, start);
        String marked = visible(line, start, end);
        String after = visible(line, end, end + CONTEXT) + (end + CONTEXT < line.length ? "..." : "");
        text.append("  | ").append(before).append(marked).append(after).append("\n  | ");
        text.append(" ".repeat(before.codePointCount(0, before.length())));
        String carets = "^".repeat(Math.max(1, marked.codePointCount(0, marked.length())));
        text.append(styled(style, carets + " " + reason(finding))).append('\n');
    }

    /** A rewritten line of the script, cut as the excerpt is. A whole command is left whole, to be copied. */
    private static String clipped(String line, LintFinding finding) {
        int[] characters = line.codePoints().toArray();
        int at = finding.position().column() - 1;
        if (characters.length <= 3 * CONTEXT
                || line.startsWith("...")
                || finding.position().source().equals(SedLine.SOURCE)) {
            return SafeText.line(line);
        }
        int from = at < characters.length ? Math.max(0, at - CONTEXT) : 0;
        return (from > 0 ? "..." : "")
                + visible(characters, from, from + 3 * CONTEXT)
                + (from + 3 * CONTEXT < characters.length ? "..." : "");
    }

    /** Tabs that only indent a line are shown as spaces. */
    private static String indented(String line) {
        int tabs = (int) line.chars()
                .takeWhile(character -> character == '\t' || character == ' ')
                .count();
        return " ".repeat(tabs) + line.substring(tabs);
    }

    private static String visible(int[] line, int from, int to) {
        int start = Math.max(0, from);
        return SafeText.line(new String(line, start, Math.min(to, line.length) - start));
    }

    private String reason(LintFinding finding) {
        if ((finding.isSyntaxError() && finding.ruling().level() != Level.OPEN)
                || finding.issue() == RunIssue.BAD_OPTION) {
            return "refused";
        }
        return switch (finding.ruling().level()) {
            case ABSENT -> "new in posix-2024";
            case CUSTOMARY -> "only a custom in " + target.profile();
            case MISREAD, SPECIFIED -> "defined by " + target.profile() + ", but seds differ";
            case OPEN -> "not defined by " + target.profile();
        };
    }

    private void rewrite(LintResult result, RewrittenCommand rewritten) {
        if (!result.name().equals(SedLine.SOURCE)) {
            return;
        }
        text.append(styled(
                "1",
                rewritten.errors() == 0
                        ? "The portable form:"
                        : "With the rewrites, which leave " + English.count(rewritten.errors(), "error") + ":"));
        text.append('\n').append(SafeText.lines(rewritten.shell())).append('\n');
        text.append(
                rewritten.changesBehaviour()
                        ? "It changes what GNU sed does: check that it is what you meant.\n\n"
                        : "\n");
    }

    private void summary(List<LintResult> results) {
        int errors = (int) results.stream().mapToLong(LintResult::errors).sum();
        int warnings =
                results.stream().mapToInt(result -> result.findings().size()).sum() - errors;
        String counts = English.count(errors, "error") + ", " + English.count(warnings, "warning");
        String verdict = (errors == 0 ? "Portable" : "Not portable") + " under " + target.profile();
        text.append(styled(errors == 0 ? "1;32" : "1;31", verdict))
                .append(errors + warnings == 0 ? ".\n" : ": " + counts + ". 'sedspec explain CLAUSE' tells more.\n");
        results.stream()
                .flatMap(result -> result.omissions().stream())
                .forEach(omission -> text.append(SafeText.line(omission)).append('\n'));
        if (notShown > 0) {
            text.append("Only the first " + MOST_OF_ONE_KIND
                    + " findings of each kind are shown; '--format line' lists the other " + notShown + " too.\n");
        }
        if (results.stream().anyMatch(LintText::rewritesFile)) {
            text.append("'--format rewrite' prints a script file with all its rewrites.\n");
        }
    }

    private static boolean rewritesFile(LintResult result) {
        return result.line().hasScriptFile()
                && result.findings().stream()
                        .anyMatch(finding -> finding.preview().isPresent()
                                && !finding.position().source().equals(SedLine.SOURCE));
    }

    private String styled(String style, String words) {
        return colour ? "\033[" + style + "m" + words + "\033[0m" : words;
    }
}
