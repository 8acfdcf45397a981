package org.sedspec.playground.browser;

/** The reference's own reads eight bytes at a time, which TeaVM cannot compile and JavaScript would not repay. */
public final class PlainByteSearch {
    private PlainByteSearch() {}

    public static int indexOf(byte value, byte[] text, int from, int to) {
        int at = from;
        while (at < to && text[at] != value) {
            at++;
        }
        return at;
    }

    public static int indexOfNonAscii(byte[] text, int from, int to) {
        int at = from;
        while (at < to && text[at] >= 0) {
            at++;
        }
        return at;
    }
}
