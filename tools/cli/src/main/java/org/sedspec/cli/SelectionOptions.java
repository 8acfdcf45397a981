package org.sedspec.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.run.Selection;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import picocli.CommandLine.Option;

/** The options that say which scenarios are run. */
final class SelectionOptions {
    private static final Pattern SHARD = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");

    @Option(names = "--only", paramLabel = "GLOB", description = "Run just the clauses and scenarios with such an id.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--skip", paramLabel = "GLOB", description = "Leave out the clauses and scenarios with such an id.")
    private List<String> skip = new ArrayList<>();

    @Option(names = "--shard", paramLabel = "I/N", description = "Run part I of N, counted from 1.")
    private @Nullable String shard;

    @Option(names = "--features", paramLabel = "DIR", description = "Run your own feature files instead of ours.")
    private @Nullable Path features;

    @Nullable
    Path features() {
        return features;
    }

    /** Just these scenarios, less those that are skipped. */
    Selection selectAgain(Catalog catalog, Profile profile, List<String> ids) {
        if (!only.isEmpty() || shard != null) {
            throw new BadInputException("--cause chooses the scenarios, so it goes with neither --only nor --shard");
        }
        return Selection.of(catalog, profile, ids, skip);
    }

    Selection select(Catalog catalog, Profile profile, Consumer<String> warn) {
        Selection selection = Selection.of(catalog, profile, only, skip);
        Selection.idle(
                        catalog,
                        profile,
                        Stream.concat(only.stream(), skip.stream()).toList())
                .forEach(pattern -> warn.accept("'" + pattern + "' matches no id in the profile " + profile));
        if (shard == null) {
            return selection;
        }
        Matcher parts = SHARD.matcher(shard);
        int index = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (index < 1 || index > Integer.parseInt(parts.group(2))) {
            throw new BadInputException("--shard takes I/N with I from 1 to N, such as 1/4, not '" + shard + "'");
        }
        return selection.shard(index, Integer.parseInt(parts.group(2)));
    }
}
