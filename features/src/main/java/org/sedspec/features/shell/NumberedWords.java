package org.sedspec.features.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sedspec.features.bytes.Bytes;

/**
 * A long stretch of words that differ only by a number that counts up, such as f1 to f1100, so that it can be written
 * as a loop. Where there is none, the series is empty and covers nothing.
 *
 * @param start the index of its first word
 * @param unit the words of one round, each in the pieces that the number stands between
 * @param first the number of the first round
 */
public record NumberedWords(int start, List<List<String>> unit, int first, int rounds) {
    /** Fewer rounds are written out. */
    public static final int SHORTEST = 20;

    private static final NumberedWords EMPTY = new NumberedWords(0, List.of(), 0, 0);
    private static final Pattern NUMBER = Pattern.compile("(?<![0-9])[1-9][0-9]{0,8}(?![0-9])");

    /** The first series among arguments. A round may be one word, or an option with its argument. */
    public static NumberedWords ofWords(List<Bytes> words) {
        NumberedWords single = first(words, 1, 1);
        NumberedWords found = single.rounds > 0 ? single : first(words, 2, 1);
        return found.isPlain(found.unit.size()) ? found : EMPTY;
    }

    /** The first series among files, given as each name followed by its content. */
    public static NumberedWords ofPairs(List<Bytes> namesAndContents) {
        NumberedWords found = first(namesAndContents, 2, 2);
        return found.isPlain(1) ? found : EMPTY;
    }

    private static NumberedWords first(List<Bytes> words, int width, int stride) {
        for (int start = 0; start + SHORTEST * width <= words.size(); start += stride) {
            List<String> round = words.subList(start, start + width).stream()
                    .map(Bytes::latin1)
                    .toList();
            List<String> numbers = new ArrayList<>(NUMBER.matcher(String.join(" ", round))
                    .results()
                    .limit(width + 2L)
                    .map(MatchResult::group)
                    .toList());
            numbers.add("");
            for (String number : numbers) {
                NumberedWords series = from(words, start, round, number);
                if (series.rounds >= SHORTEST) {
                    return series;
                }
            }
        }
        return EMPTY;
    }

    /** With no {@code number}, the rounds are all alike. */
    private static NumberedWords from(List<Bytes> words, int start, List<String> round, String number) {
        List<List<String>> unit = round.stream()
                .map(word ->
                        number.isEmpty() ? List.of(word) : List.of(word.split("(?<![0-9])" + number + "(?![0-9])", -1)))
                .toList();
        int first = number.isEmpty() ? 1 : Integer.parseInt(number);
        int fitting = 0;
        while (start + fitting < words.size()
                && String.join(Integer.toString(first + fitting / unit.size()), unit.get(fitting % unit.size()))
                        .equals(words.get(start + fitting).latin1())) {
            fitting++;
        }
        return new NumberedWords(start, unit, first, fitting / unit.size());
    }

    private boolean isPlain(int count) {
        return unit.stream()
                .limit(count)
                .flatMap(List::stream)
                .map(Bytes::fromLatin1)
                .allMatch(ShellWords::isPlain);
    }

    public boolean covers(int index) {
        return index >= start && index < start + rounds * unit.size();
    }

    /** The arguments for a reader, with the series in the catalog's notation and each other word as {@code shown}. */
    public static List<String> inNotation(List<Bytes> arguments, Function<Bytes, String> shown) {
        NumberedWords series = ofWords(arguments);
        List<String> words = new ArrayList<>();
        for (int at = 0; at < arguments.size(); at++) {
            if (!series.covers(at)) {
                words.add(shown.apply(arguments.get(at)));
            } else if (at == series.start) {
                words.add("«" + series.first + ".." + series.last() + "*"
                        + series.words().replace("\"$n\"", "«N»") + "»");
            }
        }
        return words;
    }

    private int last() {
        return first + rounds - 1;
    }

    /** The shell's loop that runs the command once a round, with the number in n. */
    String loop(String command) {
        return "for n in $(seq " + first + " " + last() + "); do " + command + "; done";
    }

    String words() {
        return IntStream.range(0, unit.size()).mapToObj(this::word).collect(Collectors.joining(" "));
    }

    String word(int index) {
        List<String> pieces = unit.get(index);
        return pieces.stream()
                .map(piece -> piece.isEmpty() && pieces.size() > 1 ? "" : ShellWords.quote(piece))
                .collect(Collectors.joining("\"$n\""));
    }

    /** A command that writes that word of a round. */
    String printf(int index) {
        return unit.get(index).stream()
                .map(piece -> ShellWords.printf(Bytes.fromLatin1(piece)))
                .collect(Collectors.joining("; printf $n; ", "{ ", "; }"));
    }
}
