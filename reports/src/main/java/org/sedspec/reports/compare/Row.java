package org.sedspec.reports.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.features.Level;
import org.sedspec.reports.results.ClauseResult;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;
import org.sedspec.reports.results.Verdict;
import org.sedspec.reports.summary.JudgedClause;

/**
 * One clause across the seds.
 *
 * @param findings by the sed's name; a sed whose run left the clause out has no entry
 */
public record Row(Map<String, JudgedClause> findings) {

    /**
     * Seds that fail in the same way, ignoring their diagnostics. The example is the first scenario that the first sed
     * fails.
     */
    public record Failure(List<String> seds, ScenarioResult scenario) {}

    /** The clause's words, which are the same in every run. */
    public ClauseResult clause() {
        return findings.values().iterator().next().clause();
    }

    /** The clause's levels. There are several only if the runs have different profiles. */
    public List<Level> levels() {
        return findings.values().stream()
                .map(finding -> finding.clause().level())
                .distinct()
                .toList();
    }

    public Optional<Verdict> verdict(String sed) {
        return Optional.ofNullable(findings.get(sed))
                .map(finding -> finding.clause().verdict());
    }

    /** Whether two seds that ran the clause got different verdicts. */
    public boolean differs() {
        return findings.values().stream().anyMatch(finding -> finding.clause().verdict() != clause().verdict());
    }

    public List<Failure> failures() {
        Map<List<Object>, Failure> failures = new LinkedHashMap<>();
        findings.forEach((sed, finding) -> finding.scenarios().stream()
                .filter(scenario -> scenario.outcome() == ScenarioStatus.FAIL)
                .findFirst()
                .ifPresent(scenario -> failures.computeIfAbsent(
                                symptom(scenario), key -> new Failure(new ArrayList<>(), scenario))
                        .seds()
                        .add(sed)));
        return List.copyOf(failures.values());
    }

    private static List<Object> symptom(ScenarioResult scenario) {
        Evidence evidence = scenario.evidence();
        return evidence == null
                ? List.of(scenario.id())
                : List.of(scenario.id(), evidence.ending(), evidence.mismatches());
    }

    /** The clause's scenarios that some sed was observed on. */
    public List<OpenPoint> points() {
        Map<String, Map<String, ScenarioResult>> byScenario = new LinkedHashMap<>();
        findings.forEach((sed, finding) -> finding.scenarios().stream()
                .filter(scenario -> scenario.outcome() == ScenarioStatus.OBSERVED)
                .forEach(scenario -> byScenario
                        .computeIfAbsent(scenario.id(), id -> new LinkedHashMap<>())
                        .put(sed, scenario)));
        return byScenario.values().stream().map(OpenPoint::of).toList();
    }
}
