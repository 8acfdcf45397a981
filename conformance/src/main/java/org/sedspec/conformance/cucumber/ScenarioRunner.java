package org.sedspec.conformance.cucumber;

import io.cucumber.core.backend.DefaultObjectFactory;
import io.cucumber.core.eventbus.EventBus;
import io.cucumber.core.options.RuntimeOptions;
import io.cucumber.core.runner.Runner;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.cucumber.plugin.event.Result;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestCaseFinished;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.judge.Judge;
import org.sedspec.conformance.trial.TrialExecutor;
import org.sedspec.features.Level;
import org.sedspec.features.Scenario;
import org.sedspec.reports.results.ScenarioResult;

/** Runs scenarios through Cucumber, one at a time: each thread has its own. */
public final class ScenarioRunner {
    private final TrialExecutor executor;
    private final Runner cucumber;
    private @Nullable World world;
    private @Nullable Result finished;

    public ScenarioRunner(TrialExecutor executor) {
        this.executor = executor;
        // Cucumber's own counting generator can be made only 255 times in a JVM, and its random one is slow to start.
        AtomicLong ids = new AtomicLong();
        EventBus bus = new TimeServiceEventBus(Clock.systemUTC(), () -> new UUID(0, ids.incrementAndGet()));
        bus.registerHandlerFor(TestCaseFinished.class, event -> finished = event.getResult());
        StepDefinitions steps = new StepDefinitions(
                (phrase, parameters) -> Objects.requireNonNull(world).step(phrase, parameters));
        this.cucumber = new Runner(bus, List.of(steps), new DefaultObjectFactory(), RuntimeOptions.defaultOptions());
    }

    public ScenarioResult run(Scenario scenario, Level level) {
        Judge judge = new Judge(executor, scenario, level);
        return executor.obstacle(scenario).map(judge::skipped).orElseGet(() -> runSteps(judge));
    }

    /** A sed's faults are in the result. A step that throws is a fault of ours or of the host, and ends the run. */
    private ScenarioResult runSteps(Judge judge) {
        World fresh = new World(judge);
        world = fresh;
        cucumber.runPickle(new ScenarioPickle(judge.scenario()));
        Result result = Objects.requireNonNull(finished);
        if (result.getError() instanceof RuntimeException failure) {
            throw failure;
        } else if (result.getStatus() != Status.PASSED) {
            throw new IllegalStateException(judge.scenario().place() + ": a step is " + result.getStatus());
        }
        return fresh.result();
    }
}
