package org.sedspec.conformance.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.sedspec.conformance.cucumber.ScenarioRunner;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;

/** The reference passes every judged scenario of every profile, and shows a known behaviour on POSIX's open points. */
@Execution(ExecutionMode.CONCURRENT)
class ReferenceConformsTest {
    @TestFactory
    Stream<DynamicContainer> scenarios() {
        return Profile.builtIn().stream().map(profile -> {
            // A runner serves one thread.
            ThreadLocal<ScenarioRunner> runner =
                    ThreadLocal.withInitial(() -> new ScenarioRunner(Trials.executor(Reference.subject(profile))));
            return dynamicContainer(
                    profile.id(),
                    Trials.toRun(profile).stream()
                            .map(item -> dynamicTest(
                                    item.scenario().id(),
                                    () -> check(profile, runner.get().run(item.scenario(), item.level())))));
        });
    }

    private static void check(Profile profile, ScenarioResult result) {
        assumeFalse(result.outcome() == ScenarioStatus.SKIP, result.skipReason());
        boolean holds = result.level() == Level.OPEN
                ? result.behaviour() != null || !profile.isPosix()
                : result.outcome() == ScenarioStatus.PASS;
        assertThat(holds)
                .withFailMessage(() -> profile + " " + Trials.describe(result))
                .isTrue();
    }
}
