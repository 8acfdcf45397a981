package org.sedspec.replay;

import java.util.List;
import java.util.Optional;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Trial;

/** Runs trials on the sed, many at a time, since a distant shell takes all its input before it answers. */
public interface TrialRunner {
    /** An observation for each trial, in order. It is empty if the sed's system cannot run that trial. */
    List<Optional<Observation>> run(List<Trial> trials);

    /** How many trials cost hardly more than one, so that it pays to send some which may not be needed. */
    int cheapBatch();

    /** How to start the sed from a user's shell. Known once a trial has run. */
    ShellLine.Commands commands();
}
