package org.sedspec.conformance.cli;

import java.time.Duration;
import java.util.Optional;
import org.sedspec.conformance.bench.Bench;
import org.sedspec.conformance.bench.Workspace;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reports.spec.Tracer;

/** Traces scenarios by running them on the reference, each in a scratch directory. */
final class ReferenceTracer implements Tracer, AutoCloseable {
    private final Workspace workspace = Workspace.open(Duration.ofSeconds(10));

    @Override
    public Optional<Bytes> trace(Scenario scenario, Profile profile) {
        if (scenario.trial().needsTranslator()) {
            return Optional.empty();
        }
        Bench bench = new Bench(Reference.subject(profile, "--trace"), workspace, Host.current());
        return Optional.of(bench.run(scenario.trial()).reply().stderr()).filter(trace -> !trace.isEmpty());
    }

    @Override
    public void close() {
        workspace.close();
    }
}
