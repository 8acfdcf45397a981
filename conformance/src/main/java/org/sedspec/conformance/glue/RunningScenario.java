package org.sedspec.conformance.glue;

import java.net.URI;
import java.util.List;
import org.opentest4j.TestAbortedException;
import org.sedspec.conformance.cucumber.World;
import org.sedspec.conformance.gate.Gate;
import org.sedspec.conformance.judge.Judge;
import org.sedspec.conformance.junit.TestVerdict;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.steps.Phrase;

/** One scenario under stock Cucumber, from its first step to its verdict. */
final class RunningScenario implements AutoCloseable {
    private final Gate gate;
    private final Workspace workspace;
    private final World world;

    /** Aborts a scenario that the profile does not have, or that cannot run here. */
    RunningScenario(GlueSettings settings, URI feature, int line) {
        Catalog catalog = settings.catalogs().holding(feature);
        Scenario scenario = Catalogs.scenarioAt(catalog, feature, line);
        Profile profile = settings.profile(catalog);
        if (!scenario.profiles().contains(profile)) {
            throw new TestAbortedException("not in the profile " + profile + ", only in " + scenario.profiles());
        }
        gate = settings.gate(catalog);
        workspace = Workspace.open(settings.timeout());
        try {
            LocalExecutor executor = settings.executor(profile, workspace);
            executor.obstacle(scenario).ifPresent(reason -> {
                throw new TestAbortedException(reason);
            });
            world = new World(new Judge(
                    executor,
                    scenario,
                    catalog.clause(scenario.clause()).orElseThrow().level(profile)));
        } catch (RuntimeException e) {
            workspace.close();
            throw e;
        }
    }

    void step(Phrase phrase, List<String> parameters) {
        world.step(phrase, parameters);
    }

    void conclude() {
        TestVerdict.deliver(world.result(), gate);
    }

    @Override
    public void close() {
        workspace.close();
    }
}
