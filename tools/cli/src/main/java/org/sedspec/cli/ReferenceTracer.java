package org.sedspec.cli;

import java.time.Duration;
import java.util.Optional;
import org.sedspec.conformance.rig.Rig;
import org.sedspec.conformance.rig.Workspace;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Reference;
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
        Rig rig = new Rig(Reference.startingNoCommand(profile, "--trace"), workspace, Host.current());
        if (rig.obstacle(scenario).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(rig.run(trial).reply().stderr().asUtf8()).filter(trace -> !trace.isEmpty());
    }

    @Override
    public void close() {
        workspace.close();
    }
}
