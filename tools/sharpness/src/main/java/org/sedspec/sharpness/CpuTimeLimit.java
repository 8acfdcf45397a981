package org.sedspec.sharpness;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pitest.util.ExitCode;
import org.sedspec.conformance.JavaSed;
import org.sedspec.conformance.subject.InProcessSubject;
import org.sedspec.conformance.subject.Subject;

/** Stops a mutant that loops. It counts processor time, so that a busy machine kills no mutant. */
final class CpuTimeLimit {
    private static final Duration ALLOWANCE = Duration.ofSeconds(1);
    private static final Duration INTERVAL = Duration.ofMillis(50);

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final AtomicBoolean exceeded = new AtomicBoolean();
    private @Nullable Thread running;
    private long deadline;

    Subject on(InProcessSubject free) {
        return free.with(held(free.sed()), held(free.s2p()));
    }

    /** Turns the limit on. It is off at first, since the first runs also load classes. */
    void enable() {
        Thread keeper = new Thread(() -> {
            while (true) {
                LockSupport.parkNanos(INTERVAL.toNanos());
                pullIfDue();
            }
        });
        keeper.setDaemon(true);
        keeper.start();
    }

    /** Whether a run was stopped since the last call. */
    boolean wasExceeded() {
        return exceeded.getAndSet(false);
    }

    private JavaSed held(JavaSed sed) {
        return call -> {
            hold(Thread.currentThread());
            try {
                return sed.run(call);
            } finally {
                hold(null);
            }
        };
    }

    private synchronized void hold(@Nullable Thread thread) {
        running = thread;
        deadline = threads.getCurrentThreadCpuTime() + ALLOWANCE.toNanos();
    }

    /**
     * Stops the thread by force, since a looping mutant ignores interrupts. If the JVM cannot stop threads, PIT
     * continues in a new JVM.
     */
    @SuppressWarnings({"deprecation", "removal"})
    private synchronized void pullIfDue() {
        if (running != null && threads.getThreadCpuTime(running.getId()) > deadline) {
            exceeded.set(true);
            try {
                running.stop();
            } catch (UnsupportedOperationException e) {
                System.exit(ExitCode.TIMEOUT.getCode());
            }
            running = null;
        }
    }
}
