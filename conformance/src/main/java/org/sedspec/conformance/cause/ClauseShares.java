package org.sedspec.conformance.cause;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sedspec.features.Catalog;
import org.sedspec.features.Clause;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.reports.spec.ClauseShare;

/** Finds the construct or the event that each clause is about, and how many real commands use it. */
public final class ClauseShares {
    private ClauseShares() {}

    /** By the id of the clause. One that has no scenario, or whose scenarios have no construct in common, has no share. */
    public static Map<String, ClauseShare> of(Catalog catalog, ConstructCounts counts) {
        Map<String, ClauseShare> shares = new HashMap<>();
        Set<String> done = new HashSet<>();
        // The counts are of commands as GNU sed reads them, so that reading of a clause comes first.
        List<Profile> profiles = catalog.profiles().stream()
                .sorted(Comparator.comparing(profile -> !profile.equals(Profile.GNU)))
                .toList();
        Map<Clue, Integer> scenariosWith = new HashMap<>();
        Map<String, List<List<Clue>>> byClause = new HashMap<>();
        for (Profile profile : profiles) {
            try (Facts facts = new Facts(profile.dialect(), Map.of(), List::of)) {
                for (Clause clause : catalog.clauses(profile)) {
                    if (!clause.scenarios(profile).isEmpty() && done.add(clause.id())) {
                        byClause.put(
                                clause.id(),
                                clause.scenarios(profile).stream()
                                        .map(scenario -> constructs(scenario, facts))
                                        .toList());
                    }
                }
            }
        }
        byClause.values().forEach(scenarios -> tally(scenarios, scenariosWith));
        byClause.forEach((id, scenarios) -> subject(scenarios, scenariosWith)
                .ifPresent(clue -> shares.put(
                        id, new ClauseShare(clue.words(), ConstructCounts.isInCommand(clue), counts.exactly(clue)))));
        return shares;
    }

    /**
     * The clue that best tells the clause's scenarios from the rest of the catalog. One that only shows results, as
     * {@code p} or {@code =} does, is in many other scenarios too.
     */
    private static Optional<Clue> subject(List<List<Clue>> scenarios, Map<Clue, Integer> everywhere) {
        Map<Clue, Integer> here = new TreeMap<>(Clue.ORDER);
        tally(scenarios, here);
        return here.entrySet().stream()
                .filter(clue -> 2 * clue.getValue() > scenarios.size())
                .min(Comparator.comparingDouble(
                        clue -> everywhere.getOrDefault(clue.getKey(), 0) / Math.pow(clue.getValue(), 3)))
                .map(Map.Entry::getKey);
    }

    private static List<Clue> constructs(Scenario scenario, Facts facts) {
        return facts.clues(scenario).stream()
                .filter(clue -> clue instanceof Construct || clue instanceof Clue.Event)
                .toList();
    }

    private static void tally(List<List<Clue>> scenarios, Map<Clue, Integer> counts) {
        scenarios.forEach(clues -> clues.forEach(clue -> counts.merge(clue, 1, Integer::sum)));
    }
}
