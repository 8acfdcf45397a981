package org.sedspec.interpreter.regex;

import org.sedspec.grammar.source.Encoding;

/**
 * The text being searched, read as characters. Positions are indexes into {@link #bytes}.
 *
 * <p>Clause match.whole-characters: every engine moves by {@link #next} and {@link #previous}, so no position falls
 * inside a character.
 */
final class Haystack {
    private static final int LONGEST_CHARACTER = 4;

    final Encoding encoding;
    byte[] bytes = new byte[0];
    int start;
    int end;

    Haystack(Encoding encoding) {
        this.encoding = encoding;
    }

    void reset(byte[] text, int textStart, int textEnd) {
        bytes = text;
        start = textStart;
        end = textEnd;
    }

    int length() {
        return end - start;
    }

    /** Whether the byte at this position is a character by itself, with its own value. */
    boolean isPlain(int at) {
        return bytes[at] >= 0 || encoding == Encoding.SINGLE_BYTE;
    }

    int characterAt(int at) {
        return isPlain(at) ? bytes[at] & 0xFF : decode(at);
    }

    int next(int at) {
        return isPlain(at) ? at + 1 : at + encoding.length(bytes, at, end);
    }

    int previous(int at) {
        if (isPlain(at - 1)) {
            return at - 1;
        }
        for (int length = 2; length <= LONGEST_CHARACTER && at - length >= start; length++) {
            if (encoding.length(bytes, at - length, end) == length) {
                return at - length;
            }
        }
        return at - 1;
    }

    Neighbour before(int at) {
        return at == start ? Neighbour.EDGE : Neighbour.of(characterAt(previous(at)), encoding);
    }

    boolean isAt(Assertion assertion, int at) {
        if (assertion.isEdge()) {
            return at == (assertion == Assertion.TEXT_START ? start : end);
        }
        Neighbour after = at == end ? Neighbour.EDGE : Neighbour.of(characterAt(at), encoding);
        return assertion.holds(before(at), after);
    }

    private int decode(int at) {
        int length = encoding.length(bytes, at, end);
        if (length == 1) {
            return Encoding.INVALID_BYTE_BASE + (bytes[at] & 0xFF);
        }
        int character = bytes[at] & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            character = (character << 6) | (bytes[at + i] & 0x3F);
        }
        return character;
    }
}
