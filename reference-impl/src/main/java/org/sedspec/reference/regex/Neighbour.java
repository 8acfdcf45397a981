package org.sedspec.reference.regex;

import java.util.List;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem.CharacterClass;
import org.sedspec.grammar.tree.Regex.Anchor;

/** All that an anchor needs to know about one side of a position. */
enum Neighbour {
    /** There is no character: the text starts or ends here. */
    EDGE(0),
    WORD(1),
    OTHER(2);

    static final List<Neighbour> BY_INDEX = List.of(EDGE, WORD, OTHER);

    /** Stands for it in an automaton's tables. */
    final int index;

    Neighbour(int index) {
        this.index = index;
    }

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
