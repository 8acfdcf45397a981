package org.sedspec.grammar.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a locale's definition says about bracket expressions. Each member or element is a string of one character, or
 * of several for a multi-character collating element.
 *
 * @param classes LC_CTYPE's character classes, by name; empty where the twelve usual ones hold
 * @param order LC_COLLATE's primary equivalence classes, in order; empty where characters sort by value, each alone
 */
public record LocaleTables(Map<String, List<String>> classes, List<List<String>> order) {
    /** For a locale of which only the {@link Encoding} is known. */
    public static final LocaleTables NONE = new LocaleTables(Map.of(), List.of());

    public LocaleTables {
        classes = Map.copyOf(classes);
        order = List.copyOf(order);
    }

    /** The elements that have this one's primary weight, if it is in the order at all. */
    public Optional<List<String>> equivalents(String element) {
        for (List<String> equivalents : order) {
            if (equivalents.contains(element)) {
                return Optional.of(equivalents);
            }
        }
        return Optional.empty();
    }

    /** All the collating elements, in order. */
    public List<String> sequence() {
        List<String> sequence = new ArrayList<>();
        for (List<String> equivalents : order) {
            sequence.addAll(equivalents);
        }
        return sequence;
    }
}
