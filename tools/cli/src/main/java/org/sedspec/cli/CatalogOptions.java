package org.sedspec.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.Catalog;
import org.sedspec.reports.spec.PublishedRuns;
import picocli.CommandLine.Option;

/** The option of every command that shows a catalog: which one. */
class CatalogOptions {
    @Option(names = "--features", paramLabel = "DIR", description = "Show your own feature files instead of ours.")
    private @Nullable Path features;

    boolean isBuiltIn() {
        return features == null;
    }

    ProfileChoice choose(@Nullable String profile) {
        return ProfileChoice.of(features, profile);
    }

    Catalog catalog() {
        return choose(null).catalog();
    }

    /** The published results say nothing of the user's clauses, even those that share an id with ours. */
    PublishedRuns published() {
        return isBuiltIn() ? PublishedRuns.bundled() : PublishedRuns.NONE;
    }
}
