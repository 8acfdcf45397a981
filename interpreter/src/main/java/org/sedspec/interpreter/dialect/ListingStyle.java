package org.sedspec.interpreter.dialect;

import org.sedspec.grammar.source.Encoding;

/** How the {@code l} command shows a byte. */
public enum ListingStyle {
    /** Clauses list.escapes, list.octal, list.newline: the escapes of XBD table 5-1, and else three octal digits. */
    POSIX("\\\007\b\f\n\r\t\013", "\\abfnrtv", 8, 3),
    /** Clauses psed.list.named-escapes, psed.list.octal: ESC has a letter, and BS and VT have none. */
    PSED("\\\007\t\n\f\r\033", "\\atnfre", 8, 3),
    /** Clauses qnx.list.named-escapes, qnx.list.hexadecimal: the same letters as POSIX, and else two hex digits. */
    QNX("\\\007\b\f\n\r\t\013", "\\abfnrtv", 16, 2);

    private final String named;
    private final String letters;
    private final int radix;
    private final int digits;

    ListingStyle(String named, String letters, int radix, int digits) {
        this.named = named;
        this.letters = letters;
        this.radix = radix;
        this.digits = digits;
    }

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
