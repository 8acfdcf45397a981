package org.sedspec.reports.console;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sedspec.features.Level;
import org.sedspec.reports.console.ConsoleText.Style;
import org.sedspec.reports.results.ClauseResult;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.summary.BaselineChange;
import org.sedspec.reports.summary.Behaviour;
import org.sedspec.reports.summary.ExtensionScore;
import org.sedspec.reports.summary.JudgedClause;
import org.sedspec.reports.summary.RankedCause;
import org.sedspec.reports.summary.Summary;
import org.sedspec.reports.summary.Tally;
import org.sedspec.reports.text.English;

/** What {@code sedspec run} prints. The verdict comes last, where it is still on the screen when the run ends. */
public final class ConsoleSummary {
    private static final int MOST_IN_FULL = 20;
    private static final int MOST_LISTED = 25;
    private static final int CAUSES_IN_FULL = 3;
    private static final int CAUSES_LISTED = 10;
    private static final int FEW_CLAUSES = 3;

    private final Summary summary;
    private final ConsoleText screen;

    private ConsoleSummary(Run run, boolean colour) {
        this.summary = new Summary(run);
        this.screen = new ConsoleText(colour);
    }

    public static String render(Run run, boolean colour) {
        ConsoleSummary console = new ConsoleSummary(run, colour);
        List<RankedCause> causes = console.summary.causes();
        console.failures(causes);
        console.failuresApart();
        console.extensions();
        console.breakdowns();
        console.summary.notices().forEach(console::notice);
        console.overview(causes);
        console.verdict();
        return console.screen.toString();
    }

    /** The counts and the verdict alone. */
    public static String brief(Run run, boolean colour) {
        ConsoleSummary console = new ConsoleSummary(run, colour);
        console.verdict();
        return console.screen.toString();
    }

    /** An example of each of the first causes or, where few clauses fail or no causes are known, of each clause. */
    private void failures(List<RankedCause> causes) {
        List<JudgedClause> failed = summary.findings(summary::failsTheRun);
        if (!causes.isEmpty() && failed.size() > FEW_CLAUSES) {
            for (RankedCause cause : causes.stream()
                    .filter(each -> each.fresh() > 0)
                    .limit(CAUSES_IN_FULL)
                    .toList()) {
                screen.add(
                        Style.STRONG,
                        "Likely cause" + (causes.size() == 1 ? "" : " " + cause.number()) + ": " + cause.title());
                screen.add(Style.FAINT, " (" + cause.reachPrefix() + cause.extent() + ")")
                        .end();
                failure(cause.example(), 1);
            }
            return;
        }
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

    /** Lists the causes by title. This is printed just before the verdict, so that it stays on the screen. */
    private void overview(List<RankedCause> causes) {
        if (causes.isEmpty()) {
            return;
        }
        screen.add(Style.STRONG, summary.causesHeading())
                .add(causes.size() == 1 ? ":" : ", in the order to fix them:")
                .end();
        int shown = causes.size() > CAUSES_LISTED + 1 ? CAUSES_LISTED : causes.size();
        for (RankedCause cause : causes.subList(0, shown)) {
            String number = causes.size() == 1 ? "" : cause.number() + ". ";
            screen.add(" ".repeat(number.isEmpty() ? 2 : 5 - number.length()) + number);
            if (summary.run().baseline() != null && cause.fresh() > 0) {
                screen.add(Style.STRONG_BAD, "new: ");
            }
            screen.add(cause.title())
                    .add(
                            Style.FAINT,
                            " (" + cause.reachPrefix()
                                    + English.count(cause.findings().size(), "clause") + ")")
                    .end();
        }
        if (causes.size() > 1) {
            String rest = shown == causes.size() ? "" : (causes.size() - shown) + " more are in the report. ";
            screen.add(Style.FAINT, "  " + rest + "Add --cause N to run just one of them again.")
                    .end();
        }
        screen.end();
    }

    private void breakdowns() {
        if (!summary.breakdowns().isEmpty()) {
            screen.add(Style.STRONG_BAD, summary.breakdownsHeading()).end();
            screen.paragraph("", Style.PLAIN, summary.breakdownsAdvice());
            list(
                    summary.breakdowns(),
                    scenario -> screen.add(scenario.id()).add(Style.BAD, "  " + Behaviour.of(scenario)));
        }
    }

    private void extensions() {
        List<ExtensionScore> scores = summary.extensions();
        if (scores.isEmpty()) {
            return;
        }
        screen.add(Style.STRONG, "Clauses passed, by extension")
                .add(" (--only and --skip take the names):")
                .end();
        int width = 2
                + scores.stream()
                        .mapToInt(score -> score.extension().name().length())
                        .max()
                        .orElse(0);
        List<String> whole = new ArrayList<>();
        for (ExtensionScore score : scores) {
            if (score.isWhole()) {
                whole.add(score.extension().name());
                continue;
            }
            Style style = score.absent() ? Style.BAD : Style.WARNING;
            screen.add("  ").column(Style.FAINT, score.extension().name(), width);
            screen.add(score.extension().title() + ": ")
                    .add(style, score.describe())
                    .end();
        }
        if (!whole.isEmpty()) {
            screen.paragraph("  ", Style.GOOD, "All pass in: " + String.join(", ", whole));
        }
        screen.end();
    }

    private void failuresApart() {
        List<JudgedClause> apart = summary.findings(summary::failsBelowGate);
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

    private void notice(BaselineChange notice) {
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
