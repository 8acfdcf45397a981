package org.sedspec.reports.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.Level;

/**
 * One sed judged under one profile. It holds no time or duration, so that equal runs give equal files.
 *
 * @param profile the profile's id, such as {@code posix-2017}
 * @param gate the weakest level whose failures fail the run
 * @param shard the part of the selection that this run took, if it was split
 * @param stoppedEarly why some selected scenarios were not run, if that is so
 * @param baseline how the failures compare with the expected ones, if the run had any such list
 */
public record Run(
        String profile,
        Level gate,
        Sed subject,
        String suiteVersion,
        String platform,
        @Nullable Shard shard,
        @Nullable String stoppedEarly,
        @Nullable BaselineComparison baseline,
        List<ScenarioResult> scenarios,
        List<ClauseResult> clauses) {

    public Run {
        scenarios = List.copyOf(scenarios);
        clauses = List.copyOf(clauses);
    }

    /** Whether a failure at this level counts against the sed. */
    public boolean gates(Level level) {
        return level.countsAt(gate);
    }

    /** The failed scenarios at the levels that the gate judges, whether or not a baseline expects them. */
    public List<ScenarioResult> gatedFailures() {
        return scenarios.stream()
                .filter(scenario -> scenario.outcome() == ScenarioStatus.FAIL && gates(scenario.level()))
                .toList();
    }

    /** The gate's answer. A run that stopped early has not passed. */
    public boolean passed() {
        return stoppedEarly == null && (baseline == null ? gatedFailures().isEmpty() : baseline.matches());
    }
}
