package org.sedspec.interpreter.regex;

import java.util.List;
import org.sedspec.grammar.source.Encoding;

/** All that an anchor needs to know about one side of a position. */
enum Neighbour {
    /** There is no character: the text starts or ends here. */
    EDGE(0),
    WORD(1),
    OTHER(2),
    NEWLINE(3);

    static final List<Neighbour> BY_INDEX = List.of(EDGE, WORD, OTHER, NEWLINE);

    /** Stands for it in an automaton's tables. */
    final int index;

    Neighbour(int index) {
        this.index = index;
    }

    static Neighbour of(int character, Encoding encoding) {
        if (character == '\n') {
            return NEWLINE;
        }
        return CharacterTypes.isInWord(character, encoding) ? WORD : OTHER;
    }
}
