package org.sedspec.lint.evidence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.features.Scenario;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;

/**
 * What some seds did on one scenario.
 *
 * @param results by the name of the sed; none is a skip
 */
public record Observation(Scenario scenario, Map<String, ScenarioResult> results) {
    /** The names of the seds, by what they did. */
    public Map<String, List<String>> byBehaviour() {
        Map<String, List<String>> seds = new LinkedHashMap<>();
        results.forEach((sed, result) -> seds.computeIfAbsent(behaviour(result), any -> new ArrayList<>())
                .add(sed));
        return seds;
    }

    /** Whether the sed ran the scenario and ended with a status other than 0. */
    public boolean failed(String sed) {
        ScenarioResult result = results.get(sed);
        return result != null && failed(result);
    }

    private static boolean failed(ScenarioResult result) {
        Evidence evidence = result.evidence();
        return evidence != null
                && (evidence.ending().isBreakdown() || evidence.ending().number() != 0);
    }

    private static String behaviour(ScenarioResult result) {
        Evidence evidence = result.evidence();
        if (result.behaviour() != null) {
            return result.behaviour();
        }
        if (result.outcome() == ScenarioStatus.PASS) {
            return "as the clause says";
        }
        if (evidence != null && evidence.ending().isBreakdown()) {
            return evidence.ending().describe();
        }
        return failed(result) ? "fails" : result.outcome() == ScenarioStatus.FAIL ? "otherwise" : "something else";
    }
}
