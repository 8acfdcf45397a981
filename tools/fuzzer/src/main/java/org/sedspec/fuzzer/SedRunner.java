package org.sedspec.fuzzer;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.SedProbes;
import org.sedspec.conformance.trial.Workspace;

/**
 * Runs cases on the sed, no more of them at once than there are jobs. A first try gets a short time-out, so that a sed
 * which hangs often costs little; nothing is called a hang until it has had the user's whole time-out.
 */
final class SedRunner implements AutoCloseable {
    private static final Duration LEAST_SHORT_TIMEOUT = Duration.ofSeconds(1);
    private static final int PLAIN_STARTS_IN_SHORT_TIMEOUT = 10;

    private final LocalExecutor full;
    private final Workspace quickWorkspace;
    private final LocalExecutor quick;

    /** @throws org.sedspec.features.BadInputException if the sed cannot be started */
    SedRunner(Subject sed, Workspace workspace, Host host, Duration timeout, int jobs) {
        Semaphore turns = new Semaphore(jobs, true);
        this.full = new LocalExecutor(sed, workspace, host).limitedTo(turns);
        long started = System.nanoTime();
        boolean ranAway = SedProbes.checkStarts(full).ranAway();
        Duration plain = Duration.ofNanos(ranAway ? 0 : System.nanoTime() - started);
        Duration length = LEAST_SHORT_TIMEOUT.plus(plain.multipliedBy(PLAIN_STARTS_IN_SHORT_TIMEOUT));
        this.quickWorkspace = Workspace.open(Collections.min(List.of(length, timeout)));
        this.quick = new LocalExecutor(sed, quickWorkspace, host).limitedTo(turns);
    }

    /** A time-out here may be no more than a busy machine. */
    Optional<Difference> withShortTimeout(Expected expected) {
        return examine(quick, expected);
    }

    Optional<Difference> withFullTimeout(Expected expected) {
        return examine(full, expected);
    }

    int orphanCount() {
        return quickWorkspace.orphanCount();
    }

    private static Optional<Difference> examine(LocalExecutor executor, Expected expected) {
        return Difference.between(expected, executor.run(expected.trial()));
    }

    @Override
    public void close() {
        quickWorkspace.close();
    }
}
