package org.sedspec.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that can show a catalog under one profile alone. */
final class ProfileFilterOptions extends CatalogOptions {
    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            completionCandidates = ProfileChoice.Ids.class,
            description = "Only what one profile has: ${COMPLETION-CANDIDATES}, or your own FILE.profile.")
    private @Nullable String profile;

    ProfileChoice choose() {
        return choose(profile);
    }
}
