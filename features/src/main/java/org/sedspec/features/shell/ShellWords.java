package org.sedspec.features.shell;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sedspec.features.bytes.Bytes;

/** Quoting for the POSIX shell. */
public final class ShellWords {
    private static final Pattern BARE = Pattern.compile("[A-Za-z0-9_./,:+@%-][A-Za-z0-9_./,:+@%=-]*");
    private static final int SHORTEST_COUNTED_RUN = 80;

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
        return bytes.length() < 4 * SHORTEST_COUNTED_RUN && bytes.latin1().chars().allMatch(c -> c >= ' ' && c < 0x7F);
    }

    /** A command, all printable ASCII, that writes exactly these bytes. */
    public static String printf(Bytes bytes) {
        String raw = bytes.latin1();
        StringBuilder format = new StringBuilder();
        StringBuilder runs = new StringBuilder();
        int at = 0;
        while (at < raw.length()) {
            char next = raw.charAt(at);
            int end = at + 1;
            while (end < raw.length() && raw.charAt(end) == next) {
                end++;
            }
            if (end - at >= SHORTEST_COUNTED_RUN && next < 0x7F && Character.isLetterOrDigit(next)) {
                format.append("%s");
                runs.append(" \"$(printf %" + (end - at) + "s '' | tr ' ' " + next + ")\"");
            } else {
                format.append(escaped(next).repeat(end - at));
            }
            at = end;
        }
        return "printf " + (raw.startsWith("-") ? "-- '" : "'") + format + "'" + runs;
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
