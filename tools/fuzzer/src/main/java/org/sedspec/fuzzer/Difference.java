package org.sedspec.fuzzer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sedspec.conformance.judge.Checker;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Excerpt;
import org.sedspec.reports.results.Mismatch;
import org.sedspec.reports.results.ScenarioInput;

/** A fair case on which the sed and the reference disagree. */
record Difference(Expected expected, Observation seen) {
    /** Empty if they agree. */
    static Optional<Difference> between(Expected expected, Observation seen) {
        return Optional.of(new Difference(expected, seen))
                .filter(difference -> !difference.mismatches().isEmpty());
    }

    Symptom symptom() {
        return Symptom.of(expected, seen.reply());
    }

    boolean timedOut() {
        return seen.reply().ending().kind() == Ending.Kind.TIMED_OUT;
    }

    /** How many bytes the sed wrote. */
    long bytesWritten() {
        return Stream.concat(Stream.of(seen.reply().stdout(), seen.reply().stderr()), seen.files().values().stream())
                .mapToLong(Bytes::length)
                .sum();
    }

    Difference unsteady() {
        return new Difference(expected, seen.with(seen.reply().endedBy(Ending.Kind.UNSTEADY)));
    }

    private List<Mismatch> mismatches() {
        return Checker.mismatches(expected.trial(), expected.outcome(), seen);
    }

    Evidence evidence(ShellLine.Commands commands) {
        return new Evidence(
                ScenarioInput.allOf(expected.trial()),
                seen.reply().ending(),
                Excerpt.of(seen.reply().stdout()),
                Excerpt.of(seen.reply().stderr()),
                mismatches(),
                ShellLine.of(expected.trial(), List.of(expected.outcome()), commands));
    }
}
