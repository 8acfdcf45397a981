package org.sedspec.conformance.run;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.ScenarioResult;

/**
 * Notices a sed that hangs or floods on everything. After a stretch of nothing but such results it tries the plainest
 * script: a sed that manages that one has only some bad clauses, and is given its full report.
 */
final class HangDetector {
    private static final Duration LONGEST_STRETCH = Duration.ofSeconds(15);

    private final Supplier<Reply> plainScript;
    private final LongSupplier nanoTime;
    private long lastNormalResult;

    HangDetector(Supplier<Reply> plainScript, LongSupplier nanoTime) {
        this.plainScript = plainScript;
        this.nanoTime = nanoTime;
        this.lastNormalResult = nanoTime.getAsLong();
    }

    /** Why the run should be given up after this result, if it should. */
    Optional<String> after(ScenarioResult result) {
        if (!isOverdue(result)) {
            return Optional.empty();
        }
        Reply reply = plainScript.get();
        return Optional.of("the sed " + reply.ending().describe()
                        + " in one scenario after another, and on the script 'p'")
                .filter(reason -> reply.ranAway());
    }

    private synchronized boolean isOverdue(ScenarioResult result) {
        Evidence evidence = result.evidence();
        Ending.Kind kind =
                evidence == null ? Ending.Kind.EXITED : evidence.ending().kind();
        boolean ranAway = kind == Ending.Kind.TIMED_OUT || kind == Ending.Kind.FLOODED;
        long now = nanoTime.getAsLong();
        boolean overdue = ranAway && now - lastNormalResult > LONGEST_STRETCH.toNanos();
        if (overdue || (!ranAway && result.skipReason() == null)) {
            lastNormalResult = now;
        }
        return overdue;
    }
}
