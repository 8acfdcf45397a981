package org.sedspec.fuzzer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sedspec.features.Level;
import org.sedspec.features.shell.ShellWords;
import org.sedspec.reports.console.FailureText;
import org.sedspec.reports.text.English;
import org.sedspec.reports.text.SafeText;

/** What the terminal shows at the end of a search: each finding, and the verdict last. */
public record FuzzSummary(Fuzzer fuzzer, Fuzzer.Result result, Level gate, Path out, List<String> sed) {
    private static final int WIDTH = 100;
    private static final String LABEL = "    %-11s  ";

    public String render() {
        StringBuilder text = new StringBuilder();
        int number = 0;
        for (FuzzFinding finding : result.findings()) {
            text.append("%d. %s: %s (%s)\n"
                    .formatted(++number, finding.level(), finding.title(), English.count(finding.count(), "case")));
            text.append(FailureText.of(finding.evidence()));
            text.append(clauses(finding.clauses()));
            text.append(LABEL.formatted("file")
                    + SafeText.line(out.resolve(finding.fileName()).toString()) + "\n\n");
        }
        counts().forEach(line -> text.append(line).append('\n'));
        if (!result.findings().isEmpty()) {
            text.append("Replay: " + SafeText.line(replay()) + "\n");
        }
        return text.append(verdict()).append('\n').toString();
    }

    private static String clauses(List<String> ids) {
        StringBuilder text = new StringBuilder();
        StringBuilder line = new StringBuilder(LABEL.formatted("clauses"));
        for (String id : ids) {
            if (line.length() + id.length() > WIDTH) {
                text.append(line.toString().stripTrailing()).append('\n');
                line = new StringBuilder(LABEL.formatted(""));
            }
            line.append(id).append(' ');
        }
        return ids.isEmpty() ? "" : text + line.toString().stripTrailing() + "\n";
    }

    private List<String> counts() {
        CaseCounts counts = result.counts();
        List<String> lines = new ArrayList<>();
        lines.add("Seed %d, %s: %s, of which %d rely on a custom; %d more cases were made and not taken."
                .formatted(
                        fuzzer.seed(),
                        fuzzer.profile(),
                        English.count(counts.runs(), "run"),
                        counts.customary(),
                        counts.rejected()));
        if (counts.skipped() > 0) {
            lines.add(
                    counts.skipped() + " of the runs were left out, since they hold what made the sed hang or flood.");
        }
        if (!result.utf8()) {
            lines.add("This host has no UTF-8 locale, so every case ran in the POSIX locale.");
        }
        switch (counts.end()) {
            case INTERRUPTED -> lines.add("The search was interrupted.");
            case RAN_AWAY -> lines.add("The search ended early: the sed hung or flooded for one cause after another.");
            case COMPLETE -> {}
        }
        return lines;
    }

    private String replay() {
        List<String> words = new ArrayList<>(List.of("sedspec", "run", "--features", out.toString()));
        words.addAll(List.of("--profile", fuzzer.profile().id()));
        if (count(Level.CUSTOMARY) > 0) {
            words.addAll(List.of("--level", Level.CUSTOMARY.id()));
        }
        if (!sed.isEmpty()) {
            words.add("--");
            words.addAll(sed);
        }
        return ShellWords.join(words);
    }

    private String verdict() {
        if (result.findings().isEmpty()) {
            return result.counts().end() == CaseCounts.End.COMPLETE ? "PASS: no difference." : "No difference so far.";
        }
        String found = "%s in %s: %d required, %d customary."
                .formatted(
                        English.count(result.counts().differences(), "difference"),
                        English.count(result.findings().size(), "group"),
                        count(Level.REQUIRED),
                        count(Level.CUSTOMARY));
        if (result.fallsShortAt(gate)) {
            return "FAIL: " + found;
        }
        return (result.counts().end() == CaseCounts.End.COMPLETE ? "PASS: " : "") + found
                + " Customs count only with --level customary.";
    }

    private long count(Level level) {
        return result.findings().stream()
                .filter(finding -> finding.level() == level)
                .count();
    }
}
