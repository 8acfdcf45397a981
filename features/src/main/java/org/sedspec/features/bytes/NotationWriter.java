package org.sedspec.features.bytes;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Writes bytes in the notation that {@link Notation} reads. The result holds only characters that can be seen, so it is
 * safe on a terminal, and every « in it opens a mark.
 */
public final class NotationWriter {
    private static final int SHORTEST_COUNTED_RUN = 40;
    private static final String[] MARKS = marks();

    private NotationWriter() {}

    /** All on one line, a newline shown as «LF». {@link Notation#read} gives the bytes back. */
    public static String line(Bytes bytes) {
        String raw = bytes.latin1();
        StringBuilder shown = new StringBuilder();
        int at = 0;
        while (at < raw.length()) {
            int width = seenWidth(raw, at);
            String unit = raw.substring(at, at + Math.max(1, width));
            int count = 1;
            while (raw.startsWith(unit, at + count * unit.length())) {
                count++;
            }
            at += count * unit.length();
            boolean hidden = width == 0 || (unit.equals(" ") && (at == raw.length() || count >= SHORTEST_COUNTED_RUN));
            String one = hidden
                    ? MARKS[unit.charAt(0)]
                    : width == 1 ? unit : Bytes.fromLatin1(unit).asUtf8();
            shown.append(count >= SHORTEST_COUNTED_RUN ? "«" + count + "*" + one + "»" : one.repeat(count));
        }
        return shown.toString();
    }

    /** As the lines of a doc string: none for no bytes, «EMPTY» for a lone empty line, «NO-EOL» where it belongs. */
    public static List<String> lines(Bytes bytes) {
        if (bytes.latin1().equals("\n")) {
            return List.of(Notation.EMPTY);
        }
        List<String> lines = new ArrayList<>(scriptLines(bytes));
        String last = lines.remove(lines.size() - 1);
        if (!last.isEmpty()) {
            lines.add(last + Notation.NO_EOL);
        }
        return lines;
    }

    /** As the lines of a script, which newlines separate rather than end. */
    public static List<String> scriptLines(Bytes bytes) {
        List<String> lines = new ArrayList<>();
        for (String line : bytes.latin1().split("\n", -1)) {
            lines.add(line(Bytes.fromLatin1(line)));
        }
        return lines;
    }

    /** The length of the UTF-8 character at {@code at} if it can be seen, else 0. */
    private static int seenWidth(String raw, int at) {
        char lead = raw.charAt(at);
        if (lead < 0x80) {
            return lead >= ' ' && lead != 0x7F ? 1 : 0;
        }
        int width = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
        String decoded = Bytes.fromLatin1(raw.substring(at, Math.min(raw.length(), at + width)))
                .asUtf8();
        return canBeSeen(decoded.codePointAt(0)) ? width : 0;
    }

    private static boolean canBeSeen(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.UNASSIGNED,
                    Character.PRIVATE_USE,
                    Character.NON_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> character != 0xFFFD && character != '«' && character != '»';
        };
    }

    private static String[] marks() {
        String[] marks = new String[256];
        for (int value = 0; value < marks.length; value++) {
            marks[value] = "«x" + HexFormat.of().withUpperCase().toHexDigits((byte) value) + "»";
        }
        for (Map.Entry<String, Character> named : Notation.NAMED.entrySet()) {
            marks[named.getValue()] = "«" + named.getKey() + "»";
        }
        return marks;
    }
}
