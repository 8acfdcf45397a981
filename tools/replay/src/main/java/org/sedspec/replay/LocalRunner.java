package org.sedspec.replay;

import java.util.List;
import java.util.Optional;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.conformance.trial.SedProbes;
import org.sedspec.features.BadInputException;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Trial;

/** Runs trials on a sed of this machine. */
public final class LocalRunner implements TrialRunner {
    private final LocalExecutor executor;
    private final Workers workers;

    /** Refuses a sed that cannot be started, or would cost a time-out for each trial. */
    public LocalRunner(LocalExecutor executor, int jobs) {
        this.executor = executor;
        this.workers = new Workers(jobs);
        if (SedProbes.checkStarts(executor).ranAway()) {
            throw new BadInputException("the sed hung or flooded on the script 'p'");
        }
    }

    @Override
    public List<Optional<Observation>> run(List<Trial> trials) {
        return workers.map(
                trials,
                trial -> trial.needsUtf8Locale() && executor.obstacle(trial).isPresent()
                        ? Optional.empty()
                        : Optional.of(executor.run(trial)));
    }

    @Override
    public int cheapBatch() {
        return 1;
    }

    @Override
    public ShellLine.Commands commands() {
        return executor.commands();
    }
}
