package org.sedspec.conformance.subject;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sedspec.reports.results.Ending;

/** Stops a running subject. The subject registers how, and the workspace decides when. */
public final class StopSwitch {
    /** The most that one start may write to a stream, or to all its files together. */
    public static final int MAX_OUTPUT_BYTES = 16 << 20;

    private static final int WAITS_IN_A_TIMEOUT = 4;

    private final Duration timeout;
    private volatile OptionalLong started = OptionalLong.empty();
    private @Nullable Runnable stopper;
    private Ending.@Nullable Kind cause;

    public StopSwitch(Duration timeout) {
        this.timeout = timeout;
    }

    /** Only the time that a program runs counts: not the wait for a permit, nor the stages that are over. */
    public void startClock() {
        started = OptionalLong.of(System.nanoTime());
    }

    public void stopClock() {
        started = OptionalLong.empty();
    }

    public Duration elapsed() {
        long now = System.nanoTime();
        return Duration.ofNanos(now - started.orElse(now));
    }

    public boolean isOverdue() {
        return elapsed().compareTo(timeout) > 0;
    }

    /** How long to wait for something that the sed may never do. */
    Duration longestWait() {
        return timeout.dividedBy(WAITS_IN_A_TIMEOUT);
    }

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
