package org.sedspec.fuzzer;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import org.sedspec.features.Level;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Trial;

/**
 * A fair case, and what the reference makes of it.
 *
 * @param clauses the ids of the clauses that the reference applied, in the order of first use
 * @param customs those that the case relies on and that are only customary
 */
record Expected(
        Case example,
        Trial trial,
        Outcome outcome,
        List<String> clauses,
        SortedSet<String> customs,
        Set<Trait> traits) {
    Level level() {
        return customs.isEmpty() ? Level.REQUIRED : Level.CUSTOMARY;
    }

    /** How much there is to read. */
    int size() {
        return trial.input().length()
                + trial.call().arguments().stream().mapToInt(Bytes::length).sum()
                + trial.files().stream()
                        .mapToInt(file -> file.content().length())
                        .sum();
    }
}
