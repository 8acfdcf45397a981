package org.sedspec.conformance.junit;

import java.util.List;
import java.util.Optional;
import org.opentest4j.TestAbortedException;
import org.sedspec.conformance.gate.Gate;
import org.sedspec.reports.console.FailureText;
import org.sedspec.reports.results.BaselineComparison;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;

/**
 * Ends a test by one scenario's result. The test fails where the result would fail a run. A failure that the gate lets
 * through is no pass either, so it aborts the test, as a skip does.
 */
public final class TestVerdict {
    private TestVerdict() {}

    public static void deliver(ScenarioResult result, Gate before) {
        Gate gate = updated(before, List.of(result));
        Optional<BaselineComparison> comparison = gate.compare(List.of(result));
        String evidence =
                Optional.ofNullable(result.evidence()).map(FailureText::of).orElse("");
        if (gate.isNewFailure(result)) {
            boolean newer =
                    comparison.filter(found -> !found.addedSince().isEmpty()).isPresent();
            throw new AssertionError(result.id() + " (" + result.level() + ")"
                    + (newer ? ", a scenario that is newer than the baseline" : "") + "\n" + evidence);
        } else if (comparison
                .filter(found -> !found.unexpectedPasses().isEmpty())
                .isPresent()) {
            throw new AssertionError(result.id() + " passes now: remove it from "
                    + comparison.orElseThrow().file());
        } else if (result.outcome() == ScenarioStatus.SKIP) {
            throw new TestAbortedException(result.skipReason());
        } else if (result.failsAt(gate.level())) {
            throw new TestAbortedException("a known failure, listed in the baseline\n" + evidence);
        } else if (result.outcome() == ScenarioStatus.FAIL || result.brokeDown()) {
            throw new TestAbortedException("a broken custom, which fails only at the level customary\n" + evidence);
        }
    }

    /** The gate after these results, with its baseline saved if it is being updated. */
    private static Gate updated(Gate gate, List<ScenarioResult> results) {
        if (gate.compare(results).map(BaselineComparison::matches).orElse(true)) {
            return gate;
        }
        Gate updated = gate.updatedBy(results);
        updated.save();
        return updated;
    }
}
