package org.sedspec.reports.results;

import org.jspecify.annotations.Nullable;
import org.sedspec.features.Level;

/**
 * What became of one scenario.
 *
 * @param clause the id of its clause
 * @param behaviour the name of the known outcome that the sed showed, if the scenario names some and one fits
 * @param evidence what was run and what came of it; kept for failures and observations only
 */
public record ScenarioResult(
        String id,
        String clause,
        String title,
        Level level,
        ScenarioStatus outcome,
        @Nullable String skipReason,
        @Nullable String behaviour,
        @Nullable Evidence evidence) {

    /** Whether the sed crashed or hung on an open scenario. That breaks no text, but it breaks a custom. */
    public boolean brokeDown() {
        return outcome == ScenarioStatus.OBSERVED
                && behaviour == null
                && evidence != null
                && evidence.ending().isBreakdown();
    }

    /** Whether it counts against the sed in a run with {@code --level gate}. */
    public boolean failsAt(Level gate) {
        return brokeDown() ? Level.CUSTOMARY.countsAt(gate) : outcome == ScenarioStatus.FAIL && level.countsAt(gate);
    }

    ScenarioResult withEvidence(Evidence other) {
        return new ScenarioResult(id, clause, title, level, outcome, skipReason, behaviour, other);
    }
}
