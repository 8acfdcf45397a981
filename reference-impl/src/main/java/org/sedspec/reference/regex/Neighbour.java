package org.sedspec.reference.regex;

import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem.CharacterClass;
import org.sedspec.grammar.tree.Regex.Anchor;

/** All that an anchor needs to know about one side of a position. */
enum Neighbour {
    /** There is no character: the text starts or ends here. */
    EDGE,
    WORD,
    OTHER;

    static Neighbour of(int character, Encoding encoding) {
        return character == '_' || CharacterTypes.isIn(CharacterClass.ALNUM, character, encoding) ? WORD : OTHER;
    }

    /** Clauses anchor.start, anchor.end, anchor.embedded-newline: a newline is no edge. */
    static boolean satisfy(Anchor anchor, Neighbour before, Neighbour after) {
        return switch (anchor) {
            case START -> before == EDGE;
            case END -> after == EDGE;
            case WORD_START -> before != WORD && after == WORD;
            case WORD_END -> before == WORD && after != WORD;
            case WORD_BOUNDARY -> (before == WORD) != (after == WORD);
            case NOT_WORD_BOUNDARY -> (before == WORD) == (after == WORD);
        };
    }
}
