package org.sedspec.reports.console;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sedspec.features.Level;
import org.sedspec.reports.console.Screen.Style;
import org.sedspec.reports.results.ClauseResult;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.summary.JudgedClause;
import org.sedspec.reports.summary.Notice;
import org.sedspec.reports.summary.Summary;
import org.sedspec.reports.summary.Tally;
import org.sedspec.reports.text.English;

/** What {@code sedspec run} prints. The verdict comes last, where it is still on the screen when the run ends. */
public final class ConsoleSummary {
    private static final int MOST_IN_FULL = 20;
    private static final int MOST_LISTED = 25;

    private final Summary summary;
    private final Screen screen;

    private ConsoleSummary(Run run, boolean colour) {
        this.summary = new Summary(run);
        this.screen = new Screen(colour);
    }

    public static String render(Run run, boolean colour) {
        ConsoleSummary console = new ConsoleSummary(run, colour);
        console.failures();
        console.failuresApart();
        console.summary.notices().forEach(console::notice);
        console.verdict();
        return console.screen.toString();
    }

    /** The counts and the verdict alone. */
    public static String brief(Run run, boolean colour) {
        ConsoleSummary console = new ConsoleSummary(run, colour);
        console.verdict();
        return console.screen.toString();
    }

    private void failures() {
        List<JudgedClause> failed = summary.findings(summary::failsTheRun);
        int inFull = Math.min(failed.size(), MOST_IN_FULL);
        failed.subList(0, inFull).forEach(finding -> failure(finding, failed.size() == 1 ? MOST_IN_FULL : 1));
        if (inFull < failed.size()) {
            List<JudgedClause> rest = failed.subList(inFull, failed.size());
            screen.add(Style.STRONG_BAD, English.count(rest.size(), "more failed clause"))
                    .add(" (--only ID shows one in full):")
                    .end();
            list(rest, this::oneLine);
        }
    }

    private void failure(JudgedClause finding, int scenariosInFull) {
        ClauseResult clause = finding.clause();
        screen.add(Style.STRONG_BAD, "FAIL ").add(Style.STRONG, clause.id());
        screen.add(Style.FAINT, " (" + clause.level() + ")").end();
        screen.paragraph("  ", Style.PLAIN, clause.title());
        if (!clause.sources().isEmpty()) {
            screen.paragraph("  ", Style.FAINT, clause.citation());
        }
        List<ScenarioResult> scenarios = finding.scenarios();
        int inFull = Math.min(scenarios.size(), scenariosInFull);
        for (ScenarioResult scenario : scenarios.subList(0, inFull)) {
            screen.end().add("  ").add(Style.STRONG, scenario.id()).end();
            if (scenario.evidence() != null) {
                new FailureText(screen).print(scenario.evidence());
            }
        }
        if (inFull < scenarios.size()) {
            String rest = English.count(scenarios.size() - inFull, "more failed scenario");
            screen.add(Style.FAINT, "  and " + rest + " of this clause").end();
        }
        screen.end();
    }

    private void failuresApart() {
        List<JudgedClause> apart = summary.findings(summary::failsApart);
        if (!apart.isEmpty()) {
            screen.add(Style.WARNING, English.count(apart.size(), "customary clause") + " not kept")
                    .add(" (judged only with --level customary):")
                    .end();
            list(apart, this::oneLine);
        }
    }

    private void oneLine(JudgedClause finding) {
        screen.add(finding.clause().id())
                .add(Style.FAINT, "  " + finding.clause().title());
    }

    private void notice(Notice notice) {
        screen.add(Style.STRONG_BAD, notice.heading()).end();
        screen.paragraph("", Style.PLAIN, notice.advice());
        list(notice.ids(), screen::add);
    }

    private <T> void list(List<T> items, Consumer<T> printer) {
        int shown = items.size() > MOST_LISTED + 1 ? MOST_LISTED : items.size();
        for (T item : items.subList(0, shown)) {
            screen.add("  ");
            printer.accept(item);
            screen.end();
        }
        if (shown < items.size()) {
            screen.add(Style.FAINT, "  and " + (items.size() - shown) + " more, all in the report")
                    .end();
        }
        screen.end();
    }

    private void verdict() {
        Run run = summary.run();
        screen.add(Style.STRONG, summary.title())
                .add(": " + English.count(run.scenarios().size(), "scenario"))
                .end();
        for (Level level : Level.values()) {
            Tally tally = summary.tally(level);
            if (!tally.isEmpty()) {
                screen.add("  ")
                        .column(Style.PLAIN, level + " clauses", 19)
                        .add(tally.describe())
                        .end();
            }
        }
        mishaps().entrySet().stream().limit(MOST_LISTED).forEach(mishap -> {
            String line = "  " + English.count(mishap.getValue(), "scenario") + mishap.getKey();
            screen.add(Style.WARNING, line).end();
        });
        screen.add(run.passed() ? Style.STRONG_GOOD : Style.STRONG_BAD, summary.word());
        screen.add("  " + summary.reason()).end();
    }

    private Map<String, Integer> mishaps() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (ScenarioResult scenario : summary.run().scenarios()) {
            Evidence evidence = scenario.evidence();
            if (scenario.skipReason() != null) {
                counts.merge(" skipped: " + scenario.skipReason(), 1, Integer::sum);
            } else if (evidence != null && evidence.ending().kind() != Ending.Kind.EXITED) {
                counts.merge(" in which the sed " + evidence.ending().describe(), 1, Integer::sum);
            }
        }
        return counts;
    }
}
