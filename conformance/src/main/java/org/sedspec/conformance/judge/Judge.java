package org.sedspec.conformance.judge;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.subject.CrashReport;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.conformance.trial.TrialExecutor;
import org.sedspec.features.Level;
import org.sedspec.features.Scenario;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Trial;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Excerpt;
import org.sedspec.reports.results.Mismatch;
import org.sedspec.reports.results.ScenarioInput;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;

/** Gives one scenario its result. */
public record Judge(TrialExecutor executor, Scenario scenario, Level level) {
    /** How an observation fits the nearest of the scenario's outcomes. */
    private record Fit(Observation seen, String behaviour, List<Mismatch> mismatches) {
        boolean holds() {
            return mismatches.isEmpty();
        }
    }

    public ScenarioResult skipped(String reason) {
        return result(ScenarioStatus.SKIP, reason, null, null);
    }

    /** The result of a trial that was run and gave {@code seen}. */
    public ScenarioResult verdict(Trial trial, List<Outcome> outcomes, Observation seen) {
        Fit fit = fit(trial, outcomes, seen);
        if (level == Level.OPEN) {
            return result(ScenarioStatus.OBSERVED, null, behaviour(fit), evidence(fit.seen(), List.of()));
        }
        // A failure or a refusal is tried again, so that chance is neither blamed on a clause nor taken for a refusal.
        if (!seen.reply().ranAway() && !(fit.holds() && seen.reply().succeeded())) {
            Fit again = fit(trial, outcomes, executor.again(trial).orElse(seen));
            if (fit.holds() != again.holds() || (!fit.holds() && !seen.sameAs(again.seen()))) {
                Observation wrong = (fit.holds() ? again : fit).seen();
                fit = fit(trial, outcomes, wrong.with(wrong.reply().endedBy(Ending.Kind.UNSTEADY)));
            }
        }
        return fit.holds()
                ? result(ScenarioStatus.PASS, null, behaviour(fit), null)
                : result(ScenarioStatus.FAIL, null, null, evidence(fit.seen(), fit.mismatches()));
    }

    private static Fit fit(Trial trial, List<Outcome> outcomes, Observation seen) {
        return outcomes.stream()
                .map(outcome -> new Fit(seen, outcome.name(), Checker.mismatches(trial, outcome, seen)))
                .min(Comparator.comparingInt(fit -> fit.mismatches().size()))
                .orElseThrow();
    }

    /** A scenario that is judged in one profile and open in another has one outcome, with no name. */
    private @Nullable String behaviour(Fit fit) {
        if (fit.holds() && !fit.behaviour().isEmpty()) {
            return fit.behaviour();
        }
        return fit.holds() && level == Level.OPEN ? "as the scenario shows" : null;
    }

    private Evidence evidence(Observation seen, List<Mismatch> mismatches) {
        Reply reply = seen.reply();
        return new Evidence(
                ScenarioInput.allOf(scenario.trial()),
                reply.ending(),
                Excerpt.of(reply.stdout()),
                Excerpt.of(CrashReport.withoutProcessIds(reply.stderr())),
                mismatches,
                ShellLine.of(scenario.trial(), scenario.outcomes(), executor.commands()));
    }

    private ScenarioResult result(
            ScenarioStatus outcome,
            @Nullable String skipReason,
            @Nullable String behaviour,
            @Nullable Evidence evidence) {
        return new ScenarioResult(
                scenario.id(), scenario.clause(), scenario.title(), level, outcome, skipReason, behaviour, evidence);
    }
}
