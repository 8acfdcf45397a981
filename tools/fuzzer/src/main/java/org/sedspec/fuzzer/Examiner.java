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
 * Runs cases on the sed, no more of them at once than there are jobs. A first try gets a short leash, so that a sed
 * which hangs often costs little; nothing is called a hang until it has had the user's whole time-out.
 */
final class Examiner implements AutoCloseable {
    private static final Duration SHORTEST_LEASH = Duration.ofSeconds(1);
    private static final int LEASH_IN_PLAIN_STARTS = 10;

    private final LocalExecutor patient;
    private final Workspace leash;
    private final LocalExecutor hasty;

    /** @throws org.sedspec.features.BadInputException if the sed cannot be started */
    Examiner(Subject sed, Workspace workspace, Host host, Duration timeout, int jobs) {
        Semaphore turns = new Semaphore(jobs, true);
        this.patient = new LocalExecutor(sed, workspace, host).limitedTo(turns);
        long started = System.nanoTime();
        boolean ranAway = SedProbes.checkStarts(patient).ranAway();
        Duration plain = Duration.ofNanos(ranAway ? 0 : System.nanoTime() - started);
        Duration length = SHORTEST_LEASH.plus(plain.multipliedBy(LEASH_IN_PLAIN_STARTS));
        this.leash = Workspace.open(Collections.min(List.of(length, timeout)));
        this.hasty = new LocalExecutor(sed, leash, host).limitedTo(turns);
    }

    /** A time-out here may be no more than a busy machine. */
    Optional<Difference> hastily(Expected expected) {
        return examine(hasty, expected);
    }

    Optional<Difference> patiently(Expected expected) {
        return examine(patient, expected);
    }

    int orphanCount() {
        return leash.orphanCount();
    }

    private static Optional<Difference> examine(LocalExecutor executor, Expected expected) {
        return Difference.between(expected, executor.run(expected.trial()));
    }

    @Override
    public void close() {
        leash.close();
    }
}
