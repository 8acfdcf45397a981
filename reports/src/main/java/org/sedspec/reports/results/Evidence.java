package org.sedspec.reports.results;

import java.util.List;

/**
 * What a scenario gave the sed, and what came back.
 *
 * @param given the script, the arguments, the input and the files, in the order to show them
 * @param mismatches where the result departs from the scenario; empty for an observation
 * @param reproduce one shell line that runs the same case; empty for a sed that no shell can start
 */
public record Evidence(
        List<ScenarioInput> given,
        Ending ending,
        Excerpt stdout,
        Excerpt stderr,
        List<Mismatch> mismatches,
        String reproduce) {

    public static final int LONGEST_QUOTED = 2000;

    public Evidence {
        given = List.copyOf(given);
        mismatches = List.copyOf(mismatches);
    }

    /** Whether there is a line to paste, short enough for a terminal, a job summary or a page on many seds. */
    public boolean isQuotable() {
        return !reproduce.isEmpty() && reproduce.length() <= LONGEST_QUOTED;
    }

    /** Whether standard output is worth showing on its own: not where a diff has it, nor where a failure has none. */
    public boolean showsOutput() {
        return mismatches.isEmpty()
                || (!stdout.text().isEmpty() && mismatches.stream().noneMatch(Mismatch.OfBytes.class::isInstance));
    }
}
