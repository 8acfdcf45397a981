package org.sedspec.cli;

import java.time.Duration;
import java.util.Optional;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.steps.Trial;
import org.sedspec.reports.spec.Tracer;

/** Traces scenarios by running them on the reference, each in a scratch directory. */
final class ReferenceTracer implements Tracer, AutoCloseable {
    /** In bytes of input. The scenarios past it test sizes, and their traces would run to megabytes. */
    private static final int LARGEST_TRACED = 2500;

    private final Workspace workspace = Workspace.open(Duration.ofSeconds(10));

    @Override
    public Optional<String> trace(Scenario scenario, Profile profile) {
        Trial trial = scenario.trial();
        int size = trial.input().length()
                + trial.files().stream()
                        .mapToInt(file -> file.content().length())
                        .sum();
        if (trial.needsTranslator() || size > LARGEST_TRACED) {
            return Optional.empty();
        }
        LocalExecutor executor =
                new LocalExecutor(Reference.startingNoCommand(profile, "--trace"), workspace, Host.current());
        if (executor.obstacle(scenario).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(executor.run(trial).reply().stderr().asUtf8()).filter(trace -> !trace.isEmpty());
    }

    @Override
    public void close() {
        workspace.close();
    }
}
