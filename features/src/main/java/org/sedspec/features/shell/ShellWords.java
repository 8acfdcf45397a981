package org.sedspec.features.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sedspec.features.bytes.Bytes;

/** Quoting for the POSIX shell. */
public final class ShellWords {
    private static final Pattern BARE = Pattern.compile("[A-Za-z0-9_./,:+@%-][A-Za-z0-9_./,:+@%=-]*");
    private static final int SHORTEST_COUNTED_RUN = 100;

    private ShellWords() {}

    /** One word that stands for {@code text}, whatever it holds. */
    public static String quote(String text) {
        return BARE.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    public static String join(List<String> words) {
        return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
    }

    /** Whether {@link #quote} gives a word that can be read and pasted: short, and all printable ASCII. */
    public static boolean isPlain(Bytes bytes) {
        return bytes.length() < 3 * SHORTEST_COUNTED_RUN
                && bytes.latin1().chars().allMatch(c -> c >= ' ' && c < 0x7F);
    }

    /** A command, all printable ASCII, that writes exactly these bytes. Long repetitions are counted, not spelt out. */
    public static String printf(Bytes bytes) {
        String raw = bytes.latin1();
        List<String> commands = new ArrayList<>();
        int written = 0;
        int at = 0;
        while (at < raw.length()) {
            int unit = repeatedUnit(raw, at);
            if (unit == 0) {
                at++;
                continue;
            }
            if (written < at) {
                commands.add(printf(raw.substring(written, at), ""));
            }
            int count = 1;
            while (raw.regionMatches(at, raw, at + count * unit, unit)) {
                count++;
            }
            commands.add(printf(raw.substring(at, at + unit), "%.0s") + " $(seq " + count + ")");
            at += count * unit;
            written = at;
        }
        if (written < raw.length() || commands.isEmpty()) {
            commands.add(printf(raw.substring(written), ""));
        }
        return commands.size() == 1 ? commands.get(0) : "{ " + String.join("; ", commands) + "; }";
    }

    /** The length of the shortest text that repeats from {@code at} for long enough to be counted; else 0. */
    private static int repeatedUnit(String raw, int at) {
        for (int unit = 1; unit <= SHORTEST_COUNTED_RUN; unit++) {
            if (raw.regionMatches(at, raw, at + unit, SHORTEST_COUNTED_RUN)) {
                return unit;
            }
        }
        return 0;
    }

    private static String printf(String text, String conversion) {
        StringBuilder command = new StringBuilder(text.startsWith("-") ? "printf -- '" : "printf '");
        text.chars().forEach(character -> command.append(escaped((char) character)));
        return command.append(conversion).append('\'').toString();
    }

    private static String escaped(char character) {
        return switch (character) {
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            case '\\' -> "\\\\";
            case '%' -> "%%";
            case '\'' -> "'\\''";
            default ->
                character >= ' ' && character < 0x7F
                        ? String.valueOf(character)
                        : "\\" + Integer.toOctalString(512 + character).substring(1);
        };
    }
}
