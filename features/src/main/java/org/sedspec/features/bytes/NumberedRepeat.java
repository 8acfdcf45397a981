package org.sedspec.features.bytes;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands {@code «1..300*f«N»»}: the text is repeated once for each number, with the number in place of «N». */
public final class NumberedRepeat {
    /** What stands between the outer marks. */
    static final Pattern MARK = Pattern.compile("([0-9]{1,9})\\.\\.([0-9]{1,9})\\*(.*)", Pattern.DOTALL);

    private static final Pattern START = Pattern.compile("«[0-9]{1,9}\\.\\.[0-9]{1,9}\\*");
    private static final int MOST_ROUNDS = 100_000;

    private NumberedRepeat() {}

    /** The numbers have at least as many digits as {@code first} is written with. */
    public static List<String> rounds(String first, String last, String text) {
        int from = Integer.parseInt(first);
        int to = Integer.parseInt(last);
        if (from > to || to - from >= MOST_ROUNDS) {
            throw new IllegalArgumentException(
                    "the count from " + first + " to " + last + " must have 1 to " + MOST_ROUNDS + " rounds");
        } else if (START.matcher(text).find()) {
            throw new IllegalArgumentException("one count cannot stand inside another");
        }
        Notation.checkSize((to - from + 1L) * text.length() / "«N»".length());
        List<String> rounds = new ArrayList<>();
        for (int number = from; number <= to; number++) {
            String digits = Integer.toString(number);
            rounds.add(text.replace("«N»", "0".repeat(Math.max(0, first.length() - digits.length())) + digits));
        }
        return rounds;
    }

    /** The arguments of a step with each count outside single quotes written out, and a blank between its rounds. */
    public static String asWords(String arguments) {
        StringBuilder words = new StringBuilder();
        boolean quoted = false;
        int at = 0;
        while (at < arguments.length()) {
            char first = arguments.charAt(at);
            int end = first == '«' ? Notation.closeOf(arguments, at) + 1 : at + 1;
            String piece = arguments.substring(at, end);
            quoted ^= first == '\'';
            if (first == '«' && !quoted) {
                Matcher count = MARK.matcher(piece.substring(1, piece.length() - 1));
                piece = count.matches()
                        ? String.join(" ", rounds(count.group(1), count.group(2), count.group(3)))
                        : piece;
            }
            words.append(piece);
            Notation.checkSize(words.length());
            at = end;
        }
        return words.toString();
    }
}
