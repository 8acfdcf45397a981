package org.sedspec.conformance.trial;

import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.sedspec.features.Scenario;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Trial;

/** Where the judge's observations come from: a {@link LocalExecutor} here and now, or a record that was made elsewhere. */
public interface TrialExecutor {
    /** Why the scenario cannot be observed faithfully, if it cannot. */
    Optional<String> obstacle(Scenario scenario);

    /** What came of a trial that has no {@link #obstacle}. */
    Observation run(Trial trial);

    /** What came of a second try, if there is one. */
    default Optional<Observation> again(Trial trial) {
        return Optional.of(run(trial));
    }

    /** How to start the sed from a user's shell. */
    ShellLine.Commands commands();

    /** This executor, with each program holding a permit while it runs. Several may share them. */
    default TrialExecutor limitedTo(Semaphore permits) {
        return this;
    }
}
