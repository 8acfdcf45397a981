package org.sedspec.reports.summary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sedspec.reports.results.Cause;
import org.sedspec.reports.results.ClauseResult;
import org.sedspec.reports.results.Reach;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.text.English;

/**
 * A cause with its number, and the clauses that fail because of it.
 *
 * @param number from 1, as {@code --cause} takes it
 * @param example the example's clause, with that scenario alone
 * @param findings each clause with the scenarios that belong to this cause
 * @param fresh how many of the scenarios fail the run
 */
public record RankedCause(
        int number, String title, JudgedClause example, List<JudgedClause> findings, int fresh, Optional<Reach> reach) {

    static List<RankedCause> allOf(Summary summary) {
        List<RankedCause> ranked = new ArrayList<>();
        Map<String, JudgedClause> byScenario = new HashMap<>();
        summary.findings()
                .forEach(finding -> finding.scenarios()
                        .forEach(scenario ->
                                byScenario.put(scenario.id(), new JudgedClause(finding.clause(), List.of(scenario)))));
        for (Cause cause : summary.run().causes()) {
            Map<ClauseResult, List<ScenarioResult>> byClause = new LinkedHashMap<>();
            for (String id : cause.scenarios()) {
                JudgedClause one = Objects.requireNonNull(byScenario.get(id));
                byClause.computeIfAbsent(one.clause(), clause -> new ArrayList<>())
                        .addAll(one.scenarios());
            }
            List<JudgedClause> findings = new ArrayList<>();
            byClause.forEach((clause, own) -> findings.add(new JudgedClause(clause, own)));
            int fresh = (int) byClause.values().stream()
                    .flatMap(List::stream)
                    .filter(summary::failsTheRun)
                    .count();
            ranked.add(new RankedCause(
                    ranked.size() + 1,
                    cause.title(),
                    Objects.requireNonNull(byScenario.get(cause.example())),
                    findings,
                    fresh,
                    Optional.ofNullable(cause.reach())));
        }
        return ranked;
    }

    public ScenarioResult scenario() {
        return example.scenarios().get(0);
    }

    public int scenarios() {
        return findings.stream().mapToInt(finding -> finding.scenarios().size()).sum();
    }

    /** What the causes are ordered by: real commands or, in older results, clauses. */
    public int weight() {
        return reach.map(Reach::commands).orElse(findings.size());
    }

    /** "about 11% of real commands use this; " to go before other figures, or nothing if that is not known. */
    public String reachPrefix() {
        return reach.map(known -> known.words() + "; ").orElse("");
    }

    /** "24 clauses, 40 scenarios". */
    public String extent() {
        return English.count(findings.size(), "clause") + ", " + English.count(scenarios(), "scenario");
    }
}
