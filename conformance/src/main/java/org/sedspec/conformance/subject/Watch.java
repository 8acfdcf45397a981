package org.sedspec.conformance.subject;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.reports.results.Ending;

/** The line between a running subject, which says how it can be stopped, and whoever decides that it must be. */
public final class Watch {
    /** The most that one start may write to a stream, or to all its files together. */
    public static final int MAX_OUTPUT_BYTES = 16 << 20;

    private @Nullable Runnable stopper;
    private Ending.@Nullable Kind cause;

    /** If the order to stop has come already, {@code action} runs at once. */
    synchronized void stopBy(Runnable action) {
        stopper = action;
        if (cause != null) {
            action.run();
        }
    }

    /** The first cause is the one that is reported. */
    public synchronized void stop(Ending.Kind why) {
        if (cause == null) {
            cause = why;
        }
        if (stopper != null) {
            stopper.run();
        }
    }

    public synchronized Optional<Ending.Kind> cause() {
        return Optional.ofNullable(cause);
    }
}
