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
 * @param causes the failures that the gate judges, grouped, in the order in which to fix them; empty until grouped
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
        List<ClauseResult> clauses,
        List<Cause> causes) {

    public Run {
        scenarios = List.copyOf(scenarios);
        clauses = List.copyOf(clauses);
        causes = List.copyOf(causes);
    }

    /** A run whose failures are not yet grouped. */
    public Run(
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
        this(
                profile,
                gate,
                subject,
                suiteVersion,
                platform,
                shard,
                stoppedEarly,
                baseline,
                scenarios,
                clauses,
                List.of());
    }

    public Run withCauses(List<Cause> found) {
        return new Run(
                profile,
                gate,
                subject,
                suiteVersion,
                platform,
                shard,
                stoppedEarly,
                baseline,
                scenarios,
                clauses,
                found);
    }

    Run withScenarios(List<ScenarioResult> others) {
        return new Run(
                profile, gate, subject, suiteVersion, platform, shard, stoppedEarly, baseline, others, clauses, causes);
    }

    public Run withShard(Shard other) {
        return new Run(
                profile,
                gate,
                subject,
                suiteVersion,
                platform,
                other,
                stoppedEarly,
                baseline,
                scenarios,
                clauses,
                causes);
    }

    /** Whether a failure at this level counts against the sed. */
    public boolean gates(Level level) {
        return level.countsAt(gate);
    }

    /** The scenarios that fail at the gate's level, whether or not a baseline expects them. */
    public List<ScenarioResult> gatedFailures() {
        return scenarios.stream().filter(scenario -> scenario.failsAt(gate)).toList();
    }

    /** The gate's answer. A run that stopped early has not passed. */
    public boolean passed() {
        return stoppedEarly == null && (baseline == null ? gatedFailures().isEmpty() : baseline.matches());
    }
}
