package org.sedspec.interpreter.cycle;

import org.sedspec.grammar.source.Encoding;

/**
 * How the {@code l} command shows a byte.
 *
 * @param named the bytes that are shown as a backslash and a letter
 * @param letters their letters, in the same order
 * @param radix the base in which any other unprintable byte is shown
 * @param digits how many digits that number has
 */
public record ListingStyle(String named, String letters, int radix, int digits) {
    /** Clauses list.escapes, list.octal, list.newline: the escapes of XBD table 5-1, and else three octal digits. */
    public static final ListingStyle POSIX = new ListingStyle("\\\007\b\f\n\r\t\013", "\\abfnrtv", 8, 3);

    /** The visible form of a byte from 0 to 255. */
    public String show(int value) {
        int index = named.indexOf(value);
        if (index >= 0) {
            return "\\" + letters.charAt(index);
        }
        if (value >= ' ' && value <= '~') {
            return Encoding.text(value);
        }
        String number = Integer.toString(value, radix);
        return "\\" + "0".repeat(digits - number.length()) + number;
    }
}
