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
    private final AtomicBoolean pulled = new AtomicBoolean();
    private @Nullable Thread running;
    private long deadline;

    Subject on(InProcessSubject free) {
        return free.with(held(free.sed()), held(free.s2p()));
    }

    /** Until now no run was stopped, since the first ones pay for loading classes. */
    void tighten() {
        Thread keeper = new Thread(() -> {
            while (true) {
                LockSupport.parkNanos(INTERVAL.toNanos());
                pullIfDue();
            }
        });
        keeper.setDaemon(true);
        keeper.start();
    }

    /** Whether a run was stopped since the last time of asking. */
    boolean wasPulled() {
        return pulled.getAndSet(false);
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

    /** A mutant's loop heeds no interrupt. Where the JVM cannot stop a thread, PIT goes on in a new one. */
    @SuppressWarnings({"deprecation", "removal"})
    private synchronized void pullIfDue() {
        if (running != null && threads.getThreadCpuTime(running.getId()) > deadline) {
            pulled.set(true);
            try {
                running.stop();
            } catch (UnsupportedOperationException e) {
                System.exit(ExitCode.TIMEOUT.getCode());
            }
            running = null;
        }
    }
}
