package org.sedspec.reports.results;

import java.util.List;

/**
 * Failed scenarios that one fix would most likely mend. It is an inference, and no verdict depends on it.
 *
 * @param title what seems to be wrong; script text stands in backquotes
 * @param example the plainest of the scenarios
 * @param scenarios their ids, in the catalog's order
 */
public record Cause(String title, String example, List<String> scenarios) {
    public Cause {
        scenarios = List.copyOf(scenarios);
    }
}
