package org.sedspec.reports.results;

import java.util.List;

/** What became of one clause. */
public enum Verdict {
    PASS,
    FAIL,
    SKIP,
    OBSERVED,
    UNTESTABLE;

    /** The verdict on a clause with these scenarios. A clause with a skipped scenario does not pass. */
    public static Verdict of(List<ScenarioResult> scenarios) {
        List<ScenarioStatus> outcomes =
                scenarios.stream().map(ScenarioResult::outcome).toList();
        if (outcomes.isEmpty()) {
            return UNTESTABLE;
        }
        if (outcomes.contains(ScenarioStatus.FAIL)) {
            return FAIL;
        }
        if (outcomes.contains(ScenarioStatus.OBSERVED)) {
            return OBSERVED;
        }
        return outcomes.contains(ScenarioStatus.SKIP) ? SKIP : PASS;
    }
}
