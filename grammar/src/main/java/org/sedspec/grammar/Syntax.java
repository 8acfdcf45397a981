package org.sedspec.grammar;

import java.util.Set;

/**
 * The syntactic choices of a dialect.
 *
 * @param extended whether REs are EREs
 * @param wordEscapes which of {@code < > w W y B} make a word atom after a backslash
 */
public record Syntax(boolean extended, String wordEscapes, Set<Choice> choices) {
    /** A point on which dialects differ. */
    public enum Choice {
        /** {@code \+}, {@code \?} and {@code \|} are operators in a BRE, not plain characters. */
        ESCAPED_OPERATORS
    }

    public static final Syntax POSIX_BRE = new Syntax(false, "", Set.of());
    public static final Syntax POSIX_ERE = new Syntax(true, "", Set.of());
    public static final Syntax QNX = new Syntax(false, "", Set.of());

    public Syntax {
        choices = Set.copyOf(choices);
    }

    /** The syntax of psed, given the value of PSEDEXTBRE. */
    public static Syntax psed(String wordEscapes) {
        return new Syntax(false, wordEscapes, Set.of());
    }
}
