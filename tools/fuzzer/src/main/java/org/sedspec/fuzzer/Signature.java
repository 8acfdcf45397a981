package org.sedspec.fuzzer;

import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sedspec.reports.text.English;

/**
 * What a shrunk case could not do without: the customs that it relies on or, if there are none, its traits. Shrinking
 * leaves the same ones whatever case it started from, which is why they can stand for the bug.
 */
record Signature(Symptom symptom, Set<Trait> traits, SortedSet<String> customs) {
    static Signature of(Difference shrunk) {
        Expected expected = shrunk.expected();
        Set<Trait> traits = new TreeSet<>(expected.traits());
        if (shrunk.symptom() == Symptom.UNSTEADY || !expected.customs().isEmpty()) {
            traits.clear();
        } else if (!traits.stream().allMatch(Trait::isPlain)) {
            traits.removeIf(Trait::isPlain);
        }
        return new Signature(shrunk.symptom(), traits, expected.customs());
    }

    boolean isIn(Expected expected) {
        return expected.customs().containsAll(customs) && expected.traits().containsAll(traits);
    }

    /** Whether the other is this cause with more that happened to stay in its case. */
    boolean absorbs(Signature other) {
        return symptom == other.symptom
                && customs.isEmpty() == other.customs.isEmpty()
                && other.customs.containsAll(customs)
                && other.traits.containsAll(traits)
                && (!traits.isEmpty() || other.traits.isEmpty());
    }

    /** Such as "a wrong result with N, t". */
    String title() {
        if (!customs.isEmpty()) {
            return symptom.words + " against the custom " + String.join(", ", customs);
        }
        String words = traits.stream().map(trait -> trait.words).collect(Collectors.joining(", "));
        return symptom.words + (traits.isEmpty() ? "" : " with " + words);
    }

    /** The start of a file's name and of a clause's id. */
    String slug() {
        Stream<String> marks = Stream.concat(customs.stream(), traits.stream().map(English::of));
        return Stream.concat(Stream.of(English.of(symptom)), marks.limit(3)).collect(Collectors.joining("."));
    }
}
