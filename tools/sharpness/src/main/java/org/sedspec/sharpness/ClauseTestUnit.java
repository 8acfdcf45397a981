package org.sedspec.sharpness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitest.testapi.Description;
import org.pitest.testapi.ResultCollector;
import org.pitest.testapi.TestUnit;
import org.sedspec.conformance.judge.Checker;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.features.Scenario;
import org.sedspec.features.steps.Outcome;
import org.sedspec.reports.results.Ending;

/**
 * The scenarios of one clause, as one PIT test. Its name also encodes whether it is open and its dialect, since PIT's
 * other plug-ins get only the name.
 */
final class ClauseTestUnit implements TestUnit {
    static final String OPEN = " (open)";
    static final String PERL = " (perl)";
    static final String TIMED_OUT = " (timed out)";

    private record Case(Scenario scenario, Optional<Outcome> unmutated) {}

    private final String name;
    private final LocalExecutor executor;
    private final CpuTimeLimit cpuLimit;
    private final List<Case> cases = new ArrayList<>();

    ClauseTestUnit(String name, LocalExecutor executor, CpuTimeLimit cpuLimit) {
        this.name = name;
        this.executor = executor;
        this.cpuLimit = cpuLimit;
    }

    /** Runs the scenario before there is any mutant, which also keeps mutants out of static initialisers. */
    void add(Scenario scenario) {
        executor.obstacle(scenario).ifPresent(reason -> {
            throw new IllegalStateException(scenario.id() + " cannot run: " + reason);
        });
        cases.add(new Case(scenario, outcomeOf(scenario, executor.run(scenario.trial()))));
    }

    @Override
    public void execute(ResultCollector results) {
        results.notifyStart(getDescription());
        for (Case each : cases) {
            Observation seen = executor.run(each.scenario.trial());
            Optional<Outcome> outcome = outcomeOf(each.scenario, seen);
            boolean timedOut = cpuLimit.wasExceeded() || seen.reply().ending().kind() == Ending.Kind.TIMED_OUT;
            if (timedOut || !(name.contains(OPEN) ? outcome.equals(each.unmutated) : outcome.isPresent())) {
                Description failed = new Description(name + (timedOut ? TIMED_OUT : ""), Scenarios.class);
                results.notifyEnd(failed, new AssertionError(each.scenario.id()));
                return;
            }
        }
        results.notifyEnd(getDescription());
    }

    @Override
    public Description getDescription() {
        return new Description(name, Scenarios.class);
    }

    private static Optional<Outcome> outcomeOf(Scenario scenario, Observation seen) {
        return scenario.outcomes().stream()
                .filter(outcome ->
                        Checker.mismatches(scenario.trial(), outcome, seen).isEmpty())
                .findFirst();
    }
}
