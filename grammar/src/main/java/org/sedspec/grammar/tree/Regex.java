package org.sedspec.grammar.tree;

import java.util.List;

/**
 * A regular expression; BREs and EREs give the same tree. Characters are as {@link
 * org.sedspec.grammar.source.Encoding} defines them. The parser never makes a concatenation or an alternation of one.
 */
public sealed interface Regex {
    /** The expressions directly inside this one, from left to right. */
    default List<Regex> children() {
        if (this instanceof Group group) {
            return List.of(group.body());
        }
        if (this instanceof Repeat repeat) {
            return List.of(repeat.body());
        }
        if (this instanceof Alternation alternation) {
            return alternation.alternatives();
        }
        return this instanceof Concatenation concatenation ? concatenation.parts() : List.of();
    }

    record Literal(int character) implements Regex {}

    /** The period. */
    record AnyCharacter() implements Regex {}

    record Bracket(boolean negated, List<BracketItem> items) implements Regex {
        public Bracket {
            items = List.copyOf(items);
        }
    }

    /** A subexpression, numbered from 1 in the order of the opening parentheses. */
    record Group(int number, Regex body) implements Regex {}

    /** Refers to a group that is closed by this point. */
    record BackReference(int number) implements Regex {}

    /** {@code max} is at least {@code min}, or {@link #UNBOUNDED}; {@code minimal} is an ERE's {@code ?} modifier. */
    record Repeat(Regex body, int min, int max, boolean minimal) implements Regex {
        public static final int UNBOUNDED = -1;

        public boolean unbounded() {
            return max == UNBOUNDED;
        }
    }

    record Alternation(List<Regex> alternatives) implements Regex {
        public Alternation {
            alternatives = List.copyOf(alternatives);
        }
    }

    /** With no parts it matches the null string: an empty group or alternative. */
    record Concatenation(List<Regex> parts) implements Regex {
        public Concatenation {
            parts = List.copyOf(parts);
        }
    }

    /** Matches the null string at certain places. A word is a run of {@code [[:alnum:]_]}. */
    enum Anchor implements Regex {
        /** {@code ^}: the start of the pattern space. */
        START,
        /** {@code $}: its end. */
        END,
        /** psed's {@code [[:<:]]} and {@code \<}. */
        WORD_START,
        /** psed's {@code [[:>:]]} and {@code \>}. */
        WORD_END,
        /** psed's {@code \y}. */
        WORD_BOUNDARY,
        /** psed's {@code \B}: wherever {@code \y} does not match. */
        NOT_WORD_BOUNDARY,
        /** The same, but never at either end of the text, as macOS runs {@code \B}. No parser makes it. */
        INNER_NOT_WORD_BOUNDARY,
        /** GNU's {@code \`}: the start of the pattern space, even under the M flag. */
        BUFFER_START,
        /** GNU's {@code \'}: its end. */
        BUFFER_END
    }
}
