package org.sedspec.reports.summary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.sedspec.features.Level;
import org.sedspec.reports.results.BaselineComparison;
import org.sedspec.reports.results.ClauseResult;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;
import org.sedspec.reports.results.Shard;
import org.sedspec.reports.results.Verdict;
import org.sedspec.reports.text.English;

/** A run arranged by clause, with its verdict in words. */
public final class Summary {
    private final Run run;
    private final List<JudgedClause> findings;
    private final List<ClauseResult> clauses;
    private final Set<String> expectedFailures;

    public Summary(Run run) {
        this.run = run;
        this.findings = byClause(run);
        this.clauses = findings.stream().map(JudgedClause::clause).toList();
        BaselineComparison baseline = run.baseline();
        this.expectedFailures = new HashSet<>(baseline == null ? List.of() : baseline.expectedFailures());
    }

    private static List<JudgedClause> byClause(Run run) {
        Map<String, List<ScenarioResult>> scenarios = new LinkedHashMap<>();
        for (ScenarioResult scenario : run.scenarios()) {
            scenarios
                    .computeIfAbsent(scenario.clause(), id -> new ArrayList<>())
                    .add(scenario);
        }
        List<JudgedClause> findings = new ArrayList<>();
        for (ClauseResult clause : run.clauses()) {
            List<ScenarioResult> own = scenarios.remove(clause.id());
            findings.add(new JudgedClause(clause, own == null ? List.of() : own));
        }
        // Another tool's file may leave a clause out. Its scenarios still count.
        scenarios.forEach((id, own) -> findings.add(new JudgedClause(
                new ClauseResult(id, "", "", List.of(), own.get(0).level(), Verdict.of(own), null), own)));
        return List.copyOf(findings);
    }

    public Run run() {
        return run;
    }

    /** Every clause, in the catalog's order. */
    public List<JudgedClause> findings() {
        return findings;
    }

    /** The clauses that have such scenarios, each with those alone. */
    public List<JudgedClause> findings(Predicate<ScenarioResult> wanted) {
        return findings.stream()
                .map(all -> new JudgedClause(
                        all.clause(), all.scenarios().stream().filter(wanted).toList()))
                .filter(finding -> !finding.scenarios().isEmpty())
                .toList();
    }

    /** The chapters, in the order in which they first appear. */
    public List<Area> areas() {
        Map<String, List<JudgedClause>> byArea = new LinkedHashMap<>();
        for (JudgedClause finding : findings) {
            byArea.computeIfAbsent(Area.nameOf(finding.clause()), name -> new ArrayList<>())
                    .add(finding);
        }
        List<Area> areas = new ArrayList<>();
        byArea.forEach((name, own) -> areas.add(new Area(name, own)));
        return areas;
    }

    public Tally tally(Level level) {
        return Tally.of(level, clauses);
    }

    /** Whether the scenario failed and the baseline says that it would. */
    public boolean isExpectedFailure(ScenarioResult scenario) {
        return scenario.failsAt(Level.CUSTOMARY) && expectedFailures.contains(scenario.id());
    }

    /** Whether the scenario's failure fails the run. */
    public boolean failsTheRun(ScenarioResult scenario) {
        return scenario.failsAt(run.gate()) && !isExpectedFailure(scenario);
    }

    /** Whether the scenario failed at a level that this run does not judge. */
    public boolean failsBelowGate(ScenarioResult scenario) {
        return scenario.outcome() == ScenarioStatus.FAIL && !run.gates(scenario.level());
    }

    /** In the order in which to fix them. */
    public List<RankedCause> causes() {
        return RankedCause.allOf(this);
    }

    /** "26 likely causes of 63 failed clauses". */
    public String causesHeading() {
        long failed = run.gatedFailures().stream()
                .map(ScenarioResult::clause)
                .distinct()
                .count();
        return English.count(run.causes().size(), "likely cause") + " of "
                + English.count((int) failed, "failed clause");
    }

    /** The open scenarios on which the sed crashed or hung. */
    public List<ScenarioResult> breakdowns() {
        return run.scenarios().stream().filter(ScenarioResult::brokeDown).toList();
    }

    /** "The sed crashed or hung on 2 open scenarios". */
    public String breakdownsHeading() {
        return "The sed crashed or hung on " + English.count(breakdowns().size(), "open scenario");
    }

    public String breakdownsAdvice() {
        return "The text allows any result there, but a user expects a result or a diagnostic. "
                + (run.gates(Level.CUSTOMARY)
                        ? "At this level each is a failure."
                        : "With --level customary each is a failure.");
    }

    /** Empty for a profile with no extensions. */
    public List<ExtensionScore> extensions() {
        return ExtensionScore.allOf(run.profile(), findings);
    }

    public List<BaselineChange> notices() {
        BaselineComparison baseline = run.baseline();
        return baseline == null ? List.of() : BaselineChange.allOf(baseline);
    }

    /** "busybox sed under posix-2017, shard 1/4". */
    public String title() {
        Shard shard = run.shard();
        return run.subject().name() + " under " + run.profile() + (shard == null ? "" : ", shard " + shard.label());
    }

    /** Whether the run passed, in one word. */
    public String word() {
        return run.passed() ? "PASS" : "FAIL";
    }

    /** Why the run passed or failed, in a sentence or two. */
    public String reason() {
        String reason = score(Level.REQUIRED);
        if (run.gates(Level.CUSTOMARY)) {
            reason += "; " + score(Level.CUSTOMARY);
        }
        reason = Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".";
        reason += breakdowns().isEmpty() ? "" : " " + breakdownsHeading() + ".";
        BaselineComparison baseline = run.baseline();
        if (baseline != null && !baseline.matches()) {
            List<String> headings =
                    notices().stream().map(BaselineChange::heading).toList();
            boolean calm = notices().stream().allMatch(notice -> notice.kind() == BaselineChange.Kind.ADDED_SINCE);
            reason = (calm ? "Nothing has regressed, but the catalog has grown since " : "The run differs from ")
                    + baseline.file() + ": " + String.join(", ", headings) + ". " + reason;
        } else if (baseline != null && !expectedFailures.isEmpty()) {
            reason = "Every failure is one that " + baseline.file() + " expects. " + reason;
        }
        return run.stoppedEarly() == null ? reason : "The run stopped early (" + run.stoppedEarly() + "). " + reason;
    }

    private String score(Level level) {
        Tally tally = tally(level);
        String judged = English.count(tally.judged(), level + " clause");
        String skipped = tally.skipped() == 0 ? "" : " (" + tally.skipped() + " more skipped)";
        if (tally.judged() == 0) {
            return "no " + level + " clause was judged" + skipped.replace(" more", "");
        }
        if (tally.failed() > 0) {
            return tally.failed() + " of " + judged + (tally.failed() == 1 ? " fails" : " fail") + skipped;
        }
        return tally.passed() + " of " + judged + (tally.passed() == 1 ? " passes" : " pass") + skipped;
    }
}
