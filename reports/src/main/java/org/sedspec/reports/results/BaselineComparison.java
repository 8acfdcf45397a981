package org.sedspec.reports.results;

import java.util.List;

/**
 * How a run's failures compare with a baseline. Each list holds ids.
 *
 * @param file the baseline's name as the user gave it
 * @param expectedFailures scenarios that failed and are listed
 * @param newFailures scenarios that failed and are not listed
 * @param unexpectedPasses entries that passed
 * @param unknownIds entries that name no scenario
 */
public record BaselineComparison(
        String file,
        List<String> expectedFailures,
        List<String> newFailures,
        List<String> unexpectedPasses,
        List<String> unknownIds) {

    public BaselineComparison {
        expectedFailures = List.copyOf(expectedFailures);
        newFailures = List.copyOf(newFailures);
        unexpectedPasses = List.copyOf(unexpectedPasses);
        unknownIds = List.copyOf(unknownIds);
    }

    /** Whether the failures are exactly the baseline's. */
    public boolean matches() {
        return newFailures.isEmpty() && unexpectedPasses.isEmpty() && unknownIds.isEmpty();
    }
}
