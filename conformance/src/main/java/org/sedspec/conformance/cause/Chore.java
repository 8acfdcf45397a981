package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sedspec.reports.results.BaselineComparison;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;

/**
 * A suspect as work to do.
 *
 * @param judged those of its failures that the gate judges, in the catalog's order
 * @param urgency that of the most urgent of them
 * @param clauses how many clauses they belong to
 */
record Chore(Suspect suspect, List<ScenarioResult> judged, ScenarioResult example, int urgency, long clauses) {

    private static final int CLUE_IN_BYTES = 4;

    /** New failures first, and then by what a fix would gain. A suspect with no judged failure is left out. */
    static List<Chore> of(Run run, Spectrum spectrum, List<Suspect> suspects, Investigator investigator) {
        Map<String, Integer> urgencies = urgencies(run.baseline());
        ToIntFunction<ScenarioResult> urgency = result -> urgencies.getOrDefault(result.id(), 0);
        List<Chore> chores = new ArrayList<>();
        List<Suspect> inOrder = new ArrayList<>(suspects);
        inOrder.sort(Comparator.comparingInt(suspect -> suspect.members().numbers()[0]));
        for (Suspect suspect : inOrder) {
            List<ScenarioResult> judged = failures(spectrum, suspect.members(), run);
            if (judged.isEmpty()) {
                continue;
            }
            Set<String> typical = typical(spectrum, suspect, run);
            Map<String, Double> bearings = bearings(spectrum, suspect, judged);
            ScenarioResult example = judged.stream()
                    .min(Comparator.comparingInt(urgency)
                            .reversed()
                            .thenComparing(result -> !typical.contains(result.id()))
                            .thenComparingDouble(
                                    result -> bulk(result, investigator) / bearings.getOrDefault(result.id(), 1.0)))
                    .orElseThrow();
            long clauses =
                    judged.stream().map(ScenarioResult::clause).distinct().count();
            chores.add(new Chore(suspect, judged, example, urgency.applyAsInt(example), clauses));
        }
        chores.sort(Comparator.comparingInt(Chore::urgency)
                .thenComparingLong(Chore::clauses)
                .thenComparingInt(chore -> chore.judged.size())
                .reversed());
        return chores;
    }

    /** A regression comes before a failure on a scenario that is newer than the baseline, and that before the rest. */
    private static Map<String, Integer> urgencies(@Nullable BaselineComparison baseline) {
        Map<String, Integer> urgencies = new HashMap<>();
        if (baseline != null) {
            baseline.newFailures().forEach(id -> urgencies.put(id, 2));
            baseline.addedSince().forEach(id -> urgencies.put(id, 1));
        }
        return urgencies;
    }

    private static List<ScenarioResult> failures(Spectrum spectrum, Bits members, Run run) {
        return Arrays.stream(members.numbers())
                .mapToObj(spectrum.failures()::get)
                .filter(result -> result.failsAt(run.gate()))
                .toList();
    }

    /** The failures that have the suspect's clues, and went wrong in its commonest way. */
    private static Set<String> typical(Spectrum spectrum, Suspect suspect, Run run) {
        Bits reached = suspect.members().and(suspect.reach().failures());
        Bits manner = spectrum.failuresBy(clue -> clue.kind() == Clue.Kind.MANNER).values().stream()
                .max(Comparator.comparingInt(reached::overlap))
                .orElse(reached);
        return failures(spectrum, reached.and(manner), run).stream()
                .map(ScenarioResult::id)
                .collect(Collectors.toSet());
    }

    /**
     * From 1 to 5, how much the first failure of each clause is about the suspect: the more of the clause's scenarios fail
     * for this reason the more, and most if the reference's trace cites it just where the sed fails. A clause's later
     * scenarios are its corners.
     */
    private static Map<String, Double> bearings(Spectrum spectrum, Suspect suspect, List<ScenarioResult> judged) {
        Map<String, Double> bearings = new HashMap<>();
        Set<String> clauses = new HashSet<>();
        for (ScenarioResult result : judged) {
            if (clauses.add(result.clause())) {
                Spectrum.Reach tested = spectrum.reach(new Clue(Clue.Kind.TESTED, result.clause()));
                Spectrum.Reach cited = spectrum.reach(new Clue(Clue.Kind.CITED, result.clause()));
                double own = tested.failures().overlap(suspect.members());
                double citing = cited.failures().overlap(suspect.members());
                bearings.put(
                        result.id(),
                        1
                                + own / (tested.failures().size() + tested.passed() + 1)
                                + 3 * citing / (suspect.members().size() + cited.passed()));
            }
        }
        return bearings;
    }

    /** The plainest scenario uses the least and is the shortest to read. */
    private static int bulk(ScenarioResult result, Investigator investigator) {
        Evidence evidence = result.evidence();
        int bytes = evidence == null
                ? 0
                : evidence.given().stream()
                        .mapToInt(given -> given.content().text().length())
                        .sum();
        return bytes
                + CLUE_IN_BYTES
                        * (int) investigator.clues(result).stream()
                                .filter(Clue::isOfScenario)
                                .count();
    }
}
