package org.sedspec.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.gate.Gate;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Level;
import picocli.CommandLine.Option;

/** The options that say which results fail a run. */
final class GateOptions {
    @Option(
            names = "--level",
            paramLabel = "LEVEL",
            completionCandidates = GateLevels.class,
            description = "required (the default), or customary to fail on broken customs too.")
    private Level level = Level.REQUIRED;

    @Option(names = "--fail-fast", description = "Stop at the first failure that the baseline does not expect.")
    private boolean failFast;

    @Option(names = "--baseline", paramLabel = "FILE", description = "Pass only if the failures are those in FILE.")
    private @Nullable Path baseline;

    @Option(names = "--update-baseline", description = "Bring the baseline in line with this run.")
    private boolean updateBaseline;

    boolean failFast() {
        return failFast;
    }

    Gate gate(Catalog catalog) {
        if (baseline == null && updateBaseline) {
            throw new BadInputException("--update-baseline needs --baseline FILE");
        }
        return baseline == null ? Gate.at(level) : Gate.withBaseline(level, baseline, catalog, updateBaseline);
    }
}
