package org.sedspec.conformance.cause;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sedspec.features.Level;
import org.sedspec.reports.results.Reach;
import org.sedspec.reports.results.ScenarioResult;

/**
 * A group as the user gets to see it.
 *
 * @param failures those of its members that the gate judges, in the catalog's order
 * @param typical the failure that shows it best; its clause is the one at the heart of the group
 */
record Diagnosis(Group group, List<ScenarioResult> failures, ScenarioResult typical, Reach reach) {

    /** Empty if the gate judges none of the group's failures. */
    static Optional<Diagnosis> of(Group group, ClueTable table, Facts facts, Level gate, ReachEstimator estimator) {
        ScenarioSet judged = table.split(
                        group.members(), number -> table.failure(number).failsAt(gate))
                .get(true);
        if (judged == null) {
            return Optional.empty();
        }
        ScenarioSet explained = judged.and(group.explanation().failures());
        ScenarioSet alike = Collections.max(
                table.bySymptom(explained.size() > 0 ? explained : judged, Symptoms::kind)
                        .values(),
                Comparator.comparingInt(ScenarioSet::size));
        ScenarioSet central = Collections.max(
                table.split(alike, number -> table.failure(number).clause()).values(),
                Comparator.comparingDouble(ofClause -> centrality(ofClause, table, facts)));
        return Optional.of(new Diagnosis(
                group,
                Arrays.stream(judged.numbers()).mapToObj(table::failure).toList(),
                table.failure(central.numbers()[0]),
                estimator.of(group, table)));
    }

    /**
     * A clause is central if most of its scenarios are among these failures, and the first of them is plain, which is to
     * say that it has few clues. A clause's later scenarios tend to be its corner cases.
     */
    private static double centrality(ScenarioSet ofClause, ClueTable table, Facts facts) {
        ScenarioResult first = table.failure(ofClause.numbers()[0]);
        Explanation clause = table.of(new Clue.OfClause(first.clause()));
        double share = ofClause.size() / (clause.failures().size() + clause.passed() + 2.0);
        return share / facts.clues(first).size();
    }

    long clauses() {
        return failures.stream().map(ScenarioResult::clause).distinct().count();
    }
}
