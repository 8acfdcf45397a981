package org.sedspec.conformance.run;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sedspec.conformance.cause.Causes;
import org.sedspec.conformance.cause.ConstructCounts;
import org.sedspec.conformance.gate.Gate;
import org.sedspec.conformance.trial.TrialExecutor;
import org.sedspec.features.Scenario;
import org.sedspec.reports.results.ClauseResult;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.Sed;

/** Judges one sed by a selection of scenarios, and holds the results against the gate. */
public record Assessment(Selection selection, Gate gate, int jobs, boolean failFast, ConstructCounts counts) {
    /** Orders the causes by the suite's own counts of real commands. */
    public Assessment(Selection selection, Gate gate, int jobs, boolean failFast) {
        this(selection, gate, jobs, failFast, ConstructCounts.bundled());
    }

    /** The results, and the gate as they leave it. A sed that was given up on updates no baseline. */
    public record Result(Run run, Gate gate) {}

    public static String suiteVersion() {
        return Objects.requireNonNullElse(Assessment.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    public static String localPlatform() {
        return System.getProperty("os.name") + " " + System.getProperty("os.arch");
    }

    /** The listener hears of each result as it comes, from one thread at a time. */
    public Result run(TrialExecutor executor, Sed sed, Consumer<ScenarioResult> listener) {
        return run(executor, sed, localPlatform(), listener);
    }

    /** For a sed on another system. */
    public Result run(TrialExecutor executor, Sed sed, String platform, Consumer<ScenarioResult> listener) {
        Scheduler scheduler =
                new Scheduler(executor, selection.items(), result -> failFast && gate.isNewFailure(result), listener);
        List<ScenarioResult> results = scheduler.run(jobs);
        Optional<String> stoppedEarly = scheduler
                .gaveUp()
                .or(() -> Optional.of("--fail-fast stopped at the first failure"))
                .filter(reason -> results.size() < selection.items().size());
        Gate after = scheduler.gaveUp().isEmpty() ? gate.updatedBy(results) : gate;
        Run run = new Run(
                selection.profile().id(),
                gate.level(),
                sed,
                suiteVersion(),
                platform,
                selection.shard().orElse(null),
                stoppedEarly.orElse(null),
                after.compare(results).orElse(null),
                results,
                clauseResults(results));
        List<Scenario> scenarios =
                selection.items().stream().map(Selection.Item::scenario).toList();
        return new Result(Causes.explain(run, selection.profile(), scenarios, counts), after);
    }

    private List<ClauseResult> clauseResults(List<ScenarioResult> results) {
        Map<String, List<ScenarioResult>> byClause =
                results.stream().collect(Collectors.groupingBy(ScenarioResult::clause));
        return selection.clauses().stream()
                .filter(clause ->
                        byClause.containsKey(clause.id()) || clause.untestable().isPresent())
                .map(clause ->
                        ClauseResult.of(clause, selection.profile(), byClause.getOrDefault(clause.id(), List.of())))
                .toList();
    }
}
