package org.sedspec.replay;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.steps.Trial;
import org.sedspec.fuzzer.TrialOracle;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.reference.probe.Budget;
import org.sedspec.reference.probe.ProbeResult;
import org.sedspec.replay.command.Omission;
import org.sedspec.replay.command.SafeCommand;
import org.sedspec.replay.input.Input;
import org.sedspec.replay.input.InputMaker;

/** Finds inputs on which the profile settles what a command does. Any thread may call it. */
final class CommandOracle {
    private static final int STEPS_FOR_A_LINE = 60;
    private static final int BYTES_FOR_A_LINE = 400;
    private static final int MOST_GROWTH = 4;
    private static final int SPARE_LINES = 10;
    private static final int ATTEMPTS = 4;

    private final TrialOracle reference;
    private final Level level;

    CommandOracle(Profile profile, Level level, Workspace workspace, Host host) {
        this.reference = new TrialOracle(profile, workspace, host);
        this.level = level;
    }

    /** A fair input of that kind; by choice, one that makes the script do something. */
    Optional<Expected> find(SafeCommand command, InputMaker.Kind kind) {
        Optional<Expected> fallback = Optional.empty();
        Set<Input> tried = new HashSet<>();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Optional<Expected> expected =
                    InputMaker.make(command, kind, attempt).filter(tried::add).flatMap(input -> expect(command, input));
            if (expected.filter(Expected::acts).isPresent()) {
                return expected;
            }
            fallback = fallback.or(() -> expected);
        }
        return fallback;
    }

    /** Empty if the input is not fair. */
    Optional<Expected> expect(SafeCommand command, Input input) {
        Trial trial = input.trial(command);
        Activity activity = new Activity(command.script());
        TrialOracle.Answer answer = reference.ask(trial, command.namesFiles(), budget(command, input), activity);
        List<String> customs = answer.report().customs();
        return answer.outcome()
                .filter(outcome -> customs.isEmpty() || Level.CUSTOMARY.countsAt(level))
                .map(outcome -> new Expected(input, trial, outcome, customs, activity.acted()));
    }

    /** For a command that has no fair input. */
    Verdict.NotJudged whyNone(SafeCommand command) {
        Input input = InputMaker.make(command, InputMaker.Kind.MATCH_FIRST, 0).orElseThrow();
        ProbeResult report = reference
                .ask(input.trial(command), command.namesFiles(), budget(command, input), Observer.NONE)
                .report();
        if (report.refusal().isPresent() || report.folded()) {
            return new Verdict.NotJudged(Omission.OPEN, report.refusal().map(finding -> finding.clause()));
        } else if (report.withinBudget() && !report.customs().isEmpty() && !Level.CUSTOMARY.countsAt(level)) {
            return new Verdict.NotJudged(
                    Omission.CUSTOMARY, report.customs().stream().findFirst());
        }
        return new Verdict.NotJudged(Omission.UNFINISHED, Optional.empty());
    }

    /** In step with the input and the script, so that a loop which never ends on a made-up line is soon stopped. */
    private static Budget budget(SafeCommand command, Input input) {
        int lines = input.lines().size() + SPARE_LINES;
        int commands = command.script().commands().size();
        int bytes = input.lines().stream().mapToInt(String::length).sum();
        return new Budget((long) lines * (STEPS_FOR_A_LINE + commands), lines * BYTES_FOR_A_LINE + MOST_GROWTH * bytes);
    }
}
