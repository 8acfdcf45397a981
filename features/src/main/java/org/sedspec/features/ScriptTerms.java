package org.sedspec.features;

import java.util.List;
import java.util.Optional;

/**
 * What a profile's file says about scripts that rely on its clauses, beyond the clauses' levels. It changes {@code
 * --strict}, the lint and the fuzzer, and never the verdict on a sed.
 */
public record ScriptTerms(List<Term> terms) {
    /** The key of a line. */
    public enum Key {
        /** The text defines the construct, whatever the level of its clause. */
        GRANTS,
        /** The text does not define the construct, whatever the level of its clause. */
        LACKS,
        /** The text defines the construct, but popular seds give it another meaning. */
        MISREAD,
        /** The construct is open, but so seldom breaks that the lint only warns. */
        TOLERATES,
        /** Only a later edition has the construct. */
        ABSENT
    }

    /**
     * One id of a line.
     *
     * @param construct what follows a colon in the id: the one construct of the clause that is meant. Empty for all
     * @param cited for an absent clause, the one that says that this edition lacks it
     */
    public record Term(Key key, Glob clause, String construct, String cited) {}

    Optional<Term> find(Key key, String clause, String construct) {
        return terms.stream()
                .filter(term -> term.key() == key && term.clause().matches(clause))
                .filter(term -> term.construct().isEmpty() || term.construct().equals(construct))
                .findFirst();
    }

    boolean has(Key key, String clause, String construct) {
        return find(key, clause, construct).isPresent();
    }
}
