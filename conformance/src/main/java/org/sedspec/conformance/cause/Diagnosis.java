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

    /** How many times less central a clause is if no title can quote any of its failures. */
    private static final int UNQUOTABLE = 4;

    /** What any scenario takes to read, in nats. Each construct that is beside the point adds more, the rarer it is. */
    private static final double PLAIN = 3;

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
        int typical = table.split(alike, number -> table.failure(number).clause()).values().stream()
                .map(ofClause -> new Candidate(ofClause, plainest(ofClause, table)))
                .max(Comparator.comparingDouble(candidate -> candidate.centrality(group, table, facts)))
                .orElseThrow()
                .plainest;
        return Optional.of(new Diagnosis(
                group,
                Arrays.stream(judged.numbers()).mapToObj(table::failure).toList(),
                table.failure(typical),
                estimator.of(group)));
    }

    /** A clause's later scenarios tend to be its corner cases, so this is the first that a title can quote. */
    private static int plainest(ScenarioSet ofClause, ClueTable table) {
        int[] numbers = ofClause.numbers();
        return Arrays.stream(numbers)
                .filter(number -> isQuotable(number, table))
                .findFirst()
                .orElse(numbers[0]);
    }

    private static boolean isQuotable(int number, ClueTable table) {
        return Misbehaviour.of(table.failure(number).evidence(), table.symptoms(number))
                .filter(words -> words.startsWith("`"))
                .isPresent();
    }

    /** The failures of one clause. */
    private record Candidate(ScenarioSet failures, int plainest) {
        /** A clause is central if most of its scenarios are among these failures, and one of them is short and plain. */
        double centrality(Group group, ClueTable table, Facts facts) {
            ScenarioResult first = table.failure(plainest);
            Explanation clause = table.of(new Clue.OfClause(first.clause()));
            double share = failures.size() / (clause.failures().size() + clause.passed() + 2.0);
            double distraction = PLAIN;
            for (Clue clue : facts.clues(first)) {
                Explanation others = table.of(clue);
                if (clue instanceof Construct && !group.isMostlyIn(others.failures())) {
                    distraction += StrictMath.log((size(table.noClue()) + 1.0) / size(others));
                }
            }
            return Math.sqrt(share) / distraction / (isQuotable(plainest, table) ? 1 : UNQUOTABLE);
        }

        private static int size(Explanation clue) {
            return clue.failures().size() + clue.passed();
        }
    }

    long clauses() {
        return failures.stream().map(ScenarioResult::clause).distinct().count();
    }
}
