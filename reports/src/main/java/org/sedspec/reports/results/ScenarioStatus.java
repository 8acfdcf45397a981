package org.sedspec.reports.results;

/** What became of one scenario. */
public enum ScenarioStatus {
    PASS,
    FAIL,
    SKIP,
    /** The scenario is open: what the sed did is recorded and not judged. */
    OBSERVED
}
