package org.sedspec.conformance.kit;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.features.bytes.Bytes;

/**
 * Bytes as a kit spells them. The text is printable ASCII in short lines, and no line starts with a blank that matters,
 * so a terminal or a line editor on the way leaves it alone.
 */
final class ShellText {
    private static final int LINE = 160;
    private static final int PIECE = 2048;
    private static final int MOST_TRAILING_BYTES = 3;
    private static final int SHORTEST_RUN = 300;
    private static final int LONGEST_UNIT = 128;
    private static final Pattern BARE = Pattern.compile("[A-Za-z0-9_./,:+-]{1,80}");
    private static final Pattern RUN = Pattern.compile("(?<plain>[ -~]+)|(?<newline>\n)|[^ -~\n]+");

    private ShellText() {}

    /** Commands that write the bytes; none for no bytes. A long repetition is counted, not spelt out. */
    static List<String> put(Bytes bytes) {
        String raw = bytes.latin1();
        List<String> commands = new ArrayList<>();
        int at = 0;
        while (at < raw.length()) {
            int width = widthOfPiece(raw, at);
            String piece = raw.substring(at, at + width);
            int count = 1;
            while (raw.startsWith(piece, at + count * width)) {
                count++;
            }
            commands.add((count == 1 ? "put " : "repeat " + count + " ") + operands(piece));
            at += count * width;
        }
        return commands;
    }

    /**
     * Where the text repeats itself, a whole number of repetitions, so that the next piece is the same. Its size weighs
     * the length of the kit against the rounds of a loop. A character of UTF-8 is not split, since some shells hold text.
     */
    private static int widthOfPiece(String raw, int at) {
        int unit = unitAt(raw, at);
        if (unit > 0) {
            int end = at + unit;
            while (end < raw.length() && raw.charAt(end) == raw.charAt(end - unit)) {
                end++;
            }
            return unit * Math.max(1, (int) (2 * Math.sqrt(end - at)) / unit);
        }
        int end = at + 1;
        while (end < raw.length() && !endsPiece(raw, at, end)) {
            end++;
        }
        return end - at;
    }

    private static boolean endsPiece(String raw, int start, int end) {
        boolean insideCharacter = (raw.charAt(end) & 0xC0) == 0x80;
        return insideCharacter
                ? end - start > PIECE + MOST_TRAILING_BYTES
                : end - start >= PIECE || unitAt(raw, end) > 0;
    }

    /** The length of the shortest text that repeats from here for long enough to be counted; else 0. */
    private static int unitAt(String raw, int at) {
        for (int unit = 1; unit <= LONGEST_UNIT; unit++) {
            if (raw.regionMatches(at, raw, at + unit, SHORTEST_RUN)) {
                return unit;
            }
        }
        return 0;
    }

    /** One word that stands for the bytes, which hold no NUL. */
    static String word(Bytes bytes) {
        if (BARE.matcher(bytes.latin1()).matches()) {
            return bytes.latin1();
        }
        List<String> parts = new ArrayList<>();
        for (Matcher run = RUN.matcher(bytes.latin1()); run.find(); ) {
            if (run.group("plain") != null) {
                parts.add(quoted(run.group()));
            } else if (run.group("newline") != null) {
                parts.add("\"$newline\"");
            } else {
                parts.add("\"$(" + String.join("; ", put(Bytes.fromLatin1(run.group()))) + ")\"");
            }
        }
        return parts.isEmpty() ? "''" : fold(parts, "");
    }

    static String word(String text) {
        return word(Bytes.utf8(text));
    }

    /** A command of these words. */
    static String command(List<String> words) {
        return fold(words, " ");
    }

    /** A function that stops at the first command that fails. */
    static String function(String name, List<String> commands) {
        return body(name, commands, " &&");
    }

    /** A function that runs all the commands. */
    static String sequence(String name, List<String> commands) {
        return body(name, commands, ";");
    }

    private static String body(String name, List<String> commands, String separator) {
        String line = commands.isEmpty() ? ":" : String.join(separator + " ", commands);
        return line.length() <= LINE
                ? name + "() { " + line + "; }\n"
                : name + "() {\n    " + String.join(separator + "\n    ", commands) + "\n}\n";
    }

    /** Base64 comes too where there are bytes that the escapes of some shells garble. */
    static String operands(String piece) {
        StringBuilder escapes = new StringBuilder();
        for (int at = 0; at < piece.length(); at++) {
            escapes.append(escaped(piece.charAt(at), at == 0));
        }
        boolean ascii = piece.chars().allMatch(character -> character > 0 && character < 0x80);
        String base64 =
                Base64.getEncoder().encodeToString(Bytes.fromLatin1(piece).toArray());
        return ascii ? quoted(escapes.toString()) : command(List.of(quoted(escapes.toString()), quoted(base64)));
    }

    /** echo would take a leading hyphen for an option. */
    private static String escaped(char character, boolean first) {
        if (character == '\n') {
            return "\\n";
        } else if (character == '\\') {
            return "\\\\";
        } else if (character < ' ' || character > '~' || (first && character == '-')) {
            return "\\0" + Integer.toOctalString(0x200 + character).substring(1);
        }
        return String.valueOf(character);
    }

    private static String quoted(String plain) {
        List<String> lines = new ArrayList<>();
        for (int at = 0; at < plain.length(); at += LINE) {
            lines.add("'"
                    + plain.substring(at, Math.min(plain.length(), at + LINE)).replace("'", "'\"'\"'") + "'");
        }
        return lines.isEmpty() ? "''" : String.join("\\\n", lines);
    }

    private static String fold(List<String> parts, String gap) {
        StringBuilder text = new StringBuilder();
        for (String part : parts) {
            boolean full = text.length() - text.lastIndexOf("\n") > LINE;
            text.append(text.isEmpty() ? "" : full ? gap + "\\\n" : gap).append(part);
        }
        return text.toString();
    }
}
