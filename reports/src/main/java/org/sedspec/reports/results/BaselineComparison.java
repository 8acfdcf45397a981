package org.sedspec.reports.results;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How a run's failures compare with a baseline. Each list holds ids.
 *
 * @param file the baseline's name as the user gave it
 * @param expectedFailures scenarios that failed and are listed
 * @param newFailures scenarios that failed and are not listed
 * @param unexpectedPasses entries that passed
 * @param unknownIds entries that name no scenario
 * @param addedSince those of the new failures whose scenarios are newer than the baseline, and so are no regressions
 */
public record BaselineComparison(
        String file,
        List<String> expectedFailures,
        List<String> newFailures,
        List<String> unexpectedPasses,
        List<String> unknownIds,
        List<String> addedSince) {

    public BaselineComparison {
        expectedFailures = List.copyOf(expectedFailures);
        newFailures = List.copyOf(newFailures);
        unexpectedPasses = List.copyOf(unexpectedPasses);
        unknownIds = List.copyOf(unknownIds);
        addedSince = List.copyOf(addedSince);
    }

    public BaselineComparison(
            String file,
            List<String> expectedFailures,
            List<String> newFailures,
            List<String> unexpectedPasses,
            List<String> unknownIds) {
        this(file, expectedFailures, newFailures, unexpectedPasses, unknownIds, List.of());
    }

    /** The new failures on scenarios that the baseline could have listed. */
    public List<String> regressions() {
        Set<String> added = new HashSet<>(addedSince);
        return newFailures.stream().filter(id -> !added.contains(id)).toList();
    }

    /** Whether the failures are exactly the baseline's. */
    public boolean matches() {
        return newFailures.isEmpty() && unexpectedPasses.isEmpty() && unknownIds.isEmpty();
    }
}
