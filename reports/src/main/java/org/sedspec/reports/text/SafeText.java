package org.sedspec.reports.text;

import org.sedspec.features.bytes.Bytes;

/**
 * Makes untrusted text, such as a sed's output, safe to show. Characters that could control a terminal, reorder a line
 * or break an XML parser are written in the catalog's notation for bytes. Markup is left to each format's own
 * escaping.
 */
public final class SafeText {
    private SafeText() {}

    /** For a place that holds one line: a newline is shown too. */
    public static String line(String text) {
        return lines(text).replace("\n", "«LF»");
    }

    /** For a place that holds many lines. */
    public static String lines(String text) {
        StringBuilder shown = new StringBuilder();
        int copied = 0;
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            int next = at + Character.charCount(character);
            if (isActive(character)) {
                shown.append(text, copied, at).append(Bytes.utf8(text.substring(at, next)));
                copied = next;
            }
            at = next;
        }
        return copied == 0 ? text : shown.append(text, copied, text.length()).toString();
    }

    private static boolean isActive(int character) {
        if (character < 0x7F) {
            return character < ' ' && character != '\n';
        }
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }
}
