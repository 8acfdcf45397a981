package org.sedspec.interpreter.regex;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.interpreter.io.ByteSearch;

/**
 * The longest string that every match holds, such as {@code .html} in {@code /\([a-z]*\)\.html}; it may be empty.
 * Looking for it is much faster than running an automaton, and settles most lines that do not match.
 */
final class RequiredText {
    /** A guess at the commonest bytes of text, the most common last. */
    private static final String COMMON_BYTES = "\"-:,/.vbgywfpmu21cdl0hrsnioate ";

    private final byte[] bytes;
    private final boolean prefix;
    private final boolean whole;

    /** The index of the byte to look for first. */
    private final int rarest;

    RequiredText(Regex regex, Encoding encoding, boolean ignoreCase) {
        List<Regex> row = new ArrayList<>();
        flatten(regex, row);
        int bestStart = 0;
        int bestEnd = 0;
        int start = 0;
        for (int i = 0; i < row.size() && !ignoreCase; i++) {
            // An invalid byte could be found inside a valid character.
            if (!(row.get(i) instanceof Regex.Literal literal) || Encoding.isInvalidByte(literal.character())) {
                start = i + 1;
            } else if (i + 1 - start > bestEnd - bestStart) {
                bestStart = start;
                bestEnd = i + 1;
            }
        }
        StringBuilder text = new StringBuilder();
        for (Regex literal : row.subList(bestStart, bestEnd)) {
            text.appendCodePoint(((Regex.Literal) literal).character());
        }
        this.bytes = encoding.encode(text.toString());
        this.prefix = bestStart == 0 && bestEnd > 0;
        this.whole = prefix && bestEnd == row.size();
        int rare = 0;
        for (int i = 1; i < bytes.length; i++) {
            rare = COMMON_BYTES.indexOf(bytes[i]) < COMMON_BYTES.indexOf(bytes[rare]) ? i : rare;
        }
        this.rarest = rare;
    }

    int length() {
        return bytes.length;
    }

    /** Whether every match starts with it. */
    boolean isPrefix() {
        return prefix;
    }

    /** Whether the RE matches just this string. */
    boolean isWhole() {
        return whole;
    }

    /** Where it first occurs from {@code from} on, or -1. */
    int indexIn(Haystack haystack, int from) {
        if (bytes.length == 0) {
            return from;
        }
        byte[] text = haystack.bytes;
        int limit = haystack.end - (bytes.length - 1 - rarest);
        int at = from + rarest;
        while (at < limit) {
            at = ByteSearch.indexOf(bytes[rarest], text, at, limit);
            if (at < limit && occursAt(text, at - rarest)) {
                return at - rarest;
            }
            at++;
        }
        return -1;
    }

    private boolean occursAt(byte[] text, int at) {
        for (int i = 0; i < bytes.length; i++) {
            if (text[at + i] != bytes[i]) {
                return false;
            }
        }
        return true;
    }

    private static void flatten(Regex regex, List<Regex> row) {
        if (regex instanceof Regex.Concatenation || regex instanceof Regex.Group) {
            for (Regex child : regex.children()) {
                flatten(child, row);
            }
        } else {
            row.add(regex);
        }
    }
}
