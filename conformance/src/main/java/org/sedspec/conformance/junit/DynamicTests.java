package org.sedspec.conformance.junit;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.sedspec.conformance.cucumber.ScenarioRunner;
import org.sedspec.conformance.gate.Gate;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;

/** A JUnit test for each scenario. Each clears up after itself, so any of them can run alone or beside the others. */
public record DynamicTests(Subject subject, Gate gate, Duration timeout) {
    /** A baseline that is being updated is created at once, and loses the entries that name no scenario. */
    public DynamicTests {
        gate = gate.updatedBy(List.of());
        gate.save();
    }

    public Stream<DynamicTest> of(Selection selection) {
        Host host = Host.current();
        Stream<DynamicTest> scenarios = selection.items().stream()
                .map(item -> DynamicTest.dynamicTest(item.scenario().id(), () -> run(item, host)));
        return Stream.concat(scenarios, unknownEntries());
    }

    private void run(Selection.Item item, Host host) {
        try (Workspace workspace = Workspace.open(timeout)) {
            ScenarioRunner runner = new ScenarioRunner(new LocalExecutor(subject, workspace, host));
            TestVerdict.deliver(runner.run(item.scenario(), item.level()), gate);
        }
    }

    /** An entry of the baseline that names no scenario fails a run, so it is a test that fails. */
    private Stream<DynamicTest> unknownEntries() {
        return gate.compare(List.of()).stream()
                .flatMap(comparison -> comparison.unknownIds().stream()
                        .map(id -> DynamicTest.dynamicTest(id, () -> {
                            throw new AssertionError(id + " is no scenario: remove it from " + comparison.file());
                        })));
    }
}
