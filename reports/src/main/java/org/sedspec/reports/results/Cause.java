package org.sedspec.reports.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Failed scenarios that one fix would most likely mend. It is an inference, and no verdict depends on it.
 *
 * @param title what seems to be wrong; script text stands in backquotes
 * @param example the plainest of the scenarios
 * @param scenarios their ids, in the catalog's order
 * @param reach null in the results of a release that did not estimate it
 */
public record Cause(
        String title,
        String example,
        List<String> scenarios,
        @Nullable Reach reach) {
    public Cause(String title, String example, List<String> scenarios) {
        this(title, example, scenarios, null);
    }

    public Cause {
        scenarios = List.copyOf(scenarios);
    }
}
