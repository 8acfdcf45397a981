package org.sedspec.interpreter.regex;

import org.sedspec.grammar.tree.Regex.Anchor;

/** What an anchor asks of a position, once the {@link Lines} have said what {@code ^} and {@code $} mean. */
enum Assertion {
    TEXT_START,
    TEXT_END,
    LINE_START,
    LINE_END,
    WORD_START,
    WORD_END,
    WORD_BOUNDARY,
    NOT_WORD_BOUNDARY,
    INNER_NOT_WORD_BOUNDARY;

    static Assertion of(Anchor anchor, Lines lines) {
        return switch (anchor) {
            case START -> lines == Lines.BY_NEWLINE ? LINE_START : TEXT_START;
            case END -> lines == Lines.BY_NEWLINE ? LINE_END : TEXT_END;
            case BUFFER_START -> TEXT_START;
            case BUFFER_END -> TEXT_END;
            case WORD_START -> WORD_START;
            case WORD_END -> WORD_END;
            case WORD_BOUNDARY -> WORD_BOUNDARY;
            case NOT_WORD_BOUNDARY -> NOT_WORD_BOUNDARY;
            case INNER_NOT_WORD_BOUNDARY -> INNER_NOT_WORD_BOUNDARY;
        };
    }

    /** Whether the position alone decides, whatever the characters round it. */
    boolean isEdge() {
        return this == TEXT_START || this == TEXT_END;
    }

    /** Clauses anchor.start, anchor.end, anchor.embedded-newline: a newline is no edge. */
    boolean holds(Neighbour before, Neighbour after) {
        return switch (this) {
            case TEXT_START -> before == Neighbour.EDGE;
            case TEXT_END -> after == Neighbour.EDGE;
            case LINE_START -> before == Neighbour.EDGE || before == Neighbour.NEWLINE;
            case LINE_END -> after == Neighbour.EDGE || after == Neighbour.NEWLINE;
            case WORD_START -> before != Neighbour.WORD && after == Neighbour.WORD;
            case WORD_END -> before == Neighbour.WORD && after != Neighbour.WORD;
            case WORD_BOUNDARY -> (before == Neighbour.WORD) != (after == Neighbour.WORD);
            case NOT_WORD_BOUNDARY -> (before == Neighbour.WORD) == (after == Neighbour.WORD);
            case INNER_NOT_WORD_BOUNDARY ->
                before != Neighbour.EDGE && after != Neighbour.EDGE && NOT_WORD_BOUNDARY.holds(before, after);
        };
    }
}
