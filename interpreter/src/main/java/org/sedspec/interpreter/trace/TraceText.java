package org.sedspec.interpreter.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Map;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.interpreter.io.Space;

/** Makes text visible and keeps it on one line, in the notation of the feature files. */
record TraceText(Encoding encoding) {
    private static final int LONGEST = 2000;
    private static final Map<Integer, String> NAMES = Map.of(
            0x00, "NUL", 0x07, "BEL", 0x08, "BS", 0x09, "TAB", 0x0A, "LF", 0x0B, "VT", 0x0C, "FF", 0x0D, "CR", 0x1B,
            "ESC", 0x7F, "DEL");

    String quoted(Space space) {
        return quoted(space.bytes(), space.start(), space.end());
    }

    String quoted(byte[] text, int from, int to) {
        int end = from;
        while (end < to && end - from < LONGEST) {
            end += encoding.length(text, end, to);
        }
        String shown = '"' + plain(encoding.decode(Arrays.copyOfRange(text, from, end))) + '"';
        return end == to ? shown : shown + " and " + (to - end) + " more bytes";
    }

    /** Takes and gives a text of the locale's characters. The marks are UTF-8 in any locale. */
    String plain(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(character -> shown.append(show(character)));
        return shown.toString();
    }

    private String show(int character) {
        if (isVisible(character)) {
            return Encoding.text(character);
        }
        StringBuilder marked = new StringBuilder();
        for (byte value : encoding.encode(character)) {
            String hex = String.format("x%02X", value & 0xFF);
            marked.append('«').append(NAMES.getOrDefault((int) value, hex)).append('»');
        }
        return encoding.decode(marked.toString().getBytes(UTF_8));
    }

    private boolean isVisible(int character) {
        if (character < 0x80) {
            return character >= ' ' && character <= '~';
        }
        return encoding == Encoding.UTF_8
                && character != '«'
                && switch (Character.getType(character)) {
                    case Character.CONTROL,
                            Character.FORMAT,
                            Character.SURROGATE,
                            Character.UNASSIGNED,
                            Character.PRIVATE_USE,
                            Character.SPACE_SEPARATOR,
                            Character.LINE_SEPARATOR,
                            Character.PARAGRAPH_SEPARATOR -> false;
                    default -> true;
                };
    }
}
