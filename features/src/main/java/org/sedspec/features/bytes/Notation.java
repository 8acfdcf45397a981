package org.sedspec.features.bytes;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the notation for awkward bytes: «TAB», «x80», «x01-x09», «2047*a», «1..9*«N»». {@link NotationWriter} writes it. */
public final class Notation {
    /** The most bytes that one text may stand for. */
    public static final int MAX_BYTES = 8 << 20;

    static final String NO_EOL = "«NO-EOL»";
    static final String EMPTY = "«EMPTY»";
    static final Map<String, Character> NAMED = Map.ofEntries(
            Map.entry("NUL", '\0'),
            Map.entry("BEL", '\007'),
            Map.entry("BS", '\b'),
            Map.entry("TAB", '\t'),
            Map.entry("LF", '\n'),
            Map.entry("VT", '\013'),
            Map.entry("FF", '\f'),
            Map.entry("CR", '\r'),
            Map.entry("ESC", '\033'),
            Map.entry("SP", ' '),
            Map.entry("DEL", '\177'));

    private static final int MAX_DEPTH = 16;
    private static final Pattern HEX = Pattern.compile("x(\\p{XDigit}{2})(?:-x(\\p{XDigit}{2}))?");
    private static final Pattern REPEAT = Pattern.compile("([0-9]{1,9})\\*(.*)", Pattern.DOTALL);

    private Notation() {}

    /**
     * The bytes that {@code text} stands for.
     *
     * @throws IllegalArgumentException with a message for the user, if a mark is malformed
     */
    public static Bytes read(String text) {
        return Bytes.fromLatin1(expand(text, 0));
    }

    /** As {@link #read}, with a newline after the last line unless the text ends in «NO-EOL». */
    public static Bytes readLines(String text) {
        return read(text.endsWith(NO_EOL) ? withoutNoEol(text) : text + "\n");
    }

    /** As {@link #read}; a script has no newline after its last line, so «NO-EOL» changes nothing. */
    public static Bytes readScript(String text) {
        return read(text.endsWith(NO_EOL) ? withoutNoEol(text) : text);
    }

    private static String withoutNoEol(String text) {
        return text.substring(0, text.length() - NO_EOL.length());
    }

    private static String expand(String text, int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("marks are nested more than " + MAX_DEPTH + " deep");
        }
        StringBuilder bytes = new StringBuilder();
        int from = 0;
        for (int open = text.indexOf('«'); open >= 0; open = text.indexOf('«', from)) {
            int close = closeOf(text, open);
            bytes.append(Bytes.utf8(text.substring(from, open)).latin1());
            bytes.append(mark(text.substring(open + 1, close), depth));
            checkSize(bytes.length());
            from = close + 1;
        }
        return bytes.append(Bytes.utf8(text.substring(from)).latin1()).toString();
    }

    static int closeOf(String text, int open) {
        int depth = 0;
        for (int i = open; i < text.length(); i++) {
            if (text.charAt(i) == '«') {
                depth++;
            } else if (text.charAt(i) == '»' && --depth == 0) {
                return i;
            }
        }
        throw new IllegalArgumentException("a « has no closing »; write «xC2»«xAB» for the character itself");
    }

    private static String mark(String body, int depth) {
        Character named = NAMED.get(body);
        if (named != null) {
            return named.toString();
        }
        if (body.equals("EMPTY")) {
            return "";
        }
        Matcher hex = HEX.matcher(body);
        if (hex.matches()) {
            return range(hex.group(1), hex.group(2) == null ? hex.group(1) : hex.group(2));
        }
        Matcher repeat = REPEAT.matcher(body);
        if (repeat.matches()) {
            int count = Integer.parseInt(repeat.group(1));
            String unit = expand(repeat.group(2), depth + 1);
            checkSize((long) count * unit.length());
            return unit.repeat(count);
        }
        Matcher count = NumberedRepeat.MARK.matcher(body);
        if (count.matches()) {
            return expand(
                    String.join("", NumberedRepeat.rounds(count.group(1), count.group(2), count.group(3))), depth + 1);
        }
        throw new IllegalArgumentException(
                body.equals("NO-EOL")
                        ? NO_EOL + " may stand only at the end of a text"
                        : "unknown mark «" + body + "»");
    }

    private static String range(String firstHex, String lastHex) {
        int first = Integer.parseInt(firstHex, 16);
        int last = Integer.parseInt(lastHex, 16);
        if (first > last) {
            throw new IllegalArgumentException("the range «x" + firstHex + "-x" + lastHex + "» runs backwards");
        }
        StringBuilder bytes = new StringBuilder();
        for (int value = first; value <= last; value++) {
            bytes.append((char) value);
        }
        return bytes.toString();
    }

    static void checkSize(long size) {
        if (size > MAX_BYTES) {
            throw new IllegalArgumentException("the text stands for more than " + (MAX_BYTES >> 20) + " MiB");
        }
    }
}
