package org.sedspec.replay;

import java.util.List;
import org.sedspec.conformance.judge.Checker;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Trial;
import org.sedspec.replay.input.Input;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Excerpt;
import org.sedspec.reports.results.ScenarioInput;

/**
 * A fair trial of a command, and what must come of it.
 *
 * @param customs the ids of the customary clauses that it relies on
 * @param acts whether the input makes the script do something
 */
record Expected(Input input, Trial trial, Outcome outcome, List<String> customs, boolean acts) {
    boolean isMetBy(Observation seen) {
        return Checker.mismatches(trial, outcome, seen).isEmpty();
    }

    Evidence evidence(Observation seen, ShellLine.Commands commands) {
        return new Evidence(
                ScenarioInput.allOf(trial),
                seen.reply().ending(),
                Excerpt.of(seen.reply().stdout()),
                Excerpt.of(seen.reply().stderr()),
                Checker.mismatches(trial, outcome, seen),
                ShellLine.of(trial, List.of(outcome), commands));
    }
}
