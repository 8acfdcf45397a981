package org.sedspec.grammar.parse.script.macos;

import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.source.Position;

/** The program reads a line of its script 2,048 bytes at a time. Neither an RE nor a line of text survives the cut. */
final class LongLines {
    private static final int BYTES_READ_AT_ONCE = 2048;

    private LongLines() {}

    /** Refuses the characters from {@code first} to {@code last}, on one line, if a cut falls among them. */
    static void check(Parsing parsing, int first, int last) {
        Position end = parsing.text.position(last);
        // No character has more than four bytes.
        if (end.column() <= BYTES_READ_AT_ONCE / 4) {
            return;
        }
        int before = parsing.encoding.encode(parsing.text.slice(last + 1 - end.column(), first)).length;
        int length = parsing.encoding.encode(parsing.text.slice(first, last + 1)).length;
        if (before % BYTES_READ_AT_ONCE + length > BYTES_READ_AT_ONCE) {
            throw parsing.pastLimit(first, BYTES_READ_AT_ONCE, "bytes in a line of the script, which macOS cuts there");
        }
    }
}
