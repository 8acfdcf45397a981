package org.sedspec.grammar.tree;

/** A piece of an s command's replacement. */
public sealed interface ReplacementPart {
    /** Characters that stand for themselves, escapes resolved. */
    record Text(String text) implements ReplacementPart {}

    /** {@code &}. */
    record WholeMatch() implements ReplacementPart {}

    /** {@code \1} to {@code \9}. The RE has that group, unless it is the empty RE, whose groups only a run knows. */
    record GroupMatch(int number) implements ReplacementPart {}

    /** A part that a dialect adds. */
    non-sealed interface Extension extends ReplacementPart {}
}
