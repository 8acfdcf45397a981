package org.sedspec.reports.spec;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.sedspec.features.Catalog;
import org.sedspec.features.Clause;
import org.sedspec.features.Scenario;

/** The ids that a wrong one may have meant: it can be misspelt, cut short, or have its words in another order. */
public final class SimilarIds {
    private static final int MOST = 5;
    private static final double LEAST_LIKENESS = 0.45;

    private record Candidate(String id, double likeness) {}

    private SimilarIds() {}

    /** The nearest first. Scenario ids are offered only for an id with a slash. */
    public static List<String> of(String wrong, Catalog catalog) {
        Stream<String> ids = catalog.clauses().stream().map(Clause::id);
        if (wrong.contains("/")) {
            ids = Stream.concat(ids, catalog.scenarios().stream().map(Scenario::id));
        }
        String sought = wrong.toLowerCase(Locale.ROOT);
        return ids.map(id -> new Candidate(id, likeness(sought, id)))
                .filter(candidate -> candidate.likeness() >= LEAST_LIKENESS)
                .sorted(Comparator.comparingDouble(Candidate::likeness).reversed())
                .limit(MOST)
                .map(Candidate::id)
                .toList();
    }

    /** Dice's coefficient over pairs of neighbouring characters, with a bonus for an id that holds the whole text. */
    private static double likeness(String sought, String id) {
        Set<String> ours = pairs(sought);
        Set<String> theirs = pairs(id);
        double shared = 2.0 * ours.stream().filter(theirs::contains).count() / (ours.size() + theirs.size());
        return shared + (!sought.isEmpty() && id.contains(sought) ? LEAST_LIKENESS : 0);
    }

    private static Set<String> pairs(String id) {
        String words = " " + id.replaceAll("[-._/]", " ") + " ";
        Set<String> pairs = new HashSet<>();
        for (int at = 0; at + 2 <= words.length(); at++) {
            pairs.add(words.substring(at, at + 2));
        }
        return pairs;
    }
}
