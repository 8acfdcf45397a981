package org.sedspec.reference.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Regex;

/**
 * The longest string that every match holds, such as {@code .html} in {@code /\([a-z]*\)\.html}; it may be empty.
 * Looking for it is much faster than running an automaton, and settles most lines that do not match.
 */
final class RequiredText {
    private static final int LONGEST_SHIFT = Byte.MAX_VALUE;

    private final byte[] bytes;
    private final boolean prefix;
    private final boolean whole;

    /** Horspool's table: how far the string can move when this byte lies under its last. */
    private final byte[] shifts = new byte[CharacterSet.BYTE_VALUES];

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
        Arrays.fill(shifts, (byte) Math.min(bytes.length, LONGEST_SHIFT));
        for (int i = 0; i < bytes.length - 1; i++) {
            shifts[bytes[i] & 0xFF] = (byte) Math.min(bytes.length - 1 - i, LONGEST_SHIFT);
        }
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
    int indexIn(Subject subject, int from) {
        int last = bytes.length - 1;
        if (last <= 0) {
            return last < 0 ? from : indexOfByte(subject, from);
        }
        byte[] text = subject.bytes;
        int end = subject.end;
        byte lastByte = bytes[last];
        for (int at = from + last; at < end && at >= 0; at += shifts[text[at] & 0xFF]) {
            if (text[at] == lastByte && occursAt(text, at - last)) {
                return at - last;
            }
        }
        return -1;
    }

    private int indexOfByte(Subject subject, int from) {
        byte[] text = subject.bytes;
        int end = subject.end;
        byte wanted = bytes[0];
        for (int at = from; at < end; at++) {
            if (text[at] == wanted) {
                return at;
            }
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
