package org.sedspec.replay.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.replay.input.RegexSampler.Length;

/** Makes lines for the REs of one script. A line may hold newlines, where its RE does. */
final class LineMaker {
    private static final int TRIES = 8;
    private static final int MOST_CHAINED = 15;
    private static final int MOST_FILLED = 6;
    private static final int NEAR_MATCHES = 5;

    private final Encoding encoding;
    private final RegexSampler sampler;
    private final Map<Pattern, Matcher> matchers = new HashMap<>();

    LineMaker(Random random, Encoding encoding, InputMaker.Kind kind) {
        this.encoding = encoding;
        this.sampler = new RegexSampler(random, new CharacterPicker(random, encoding, kind));
    }

    /** A line that all the REs match, or failing that a try at one. */
    String matching(List<Pattern> patterns) {
        String line = "some text";
        for (int attempt = 0; attempt < TRIES && !patterns.isEmpty(); attempt++) {
            List<String> samples = new ArrayList<>(patterns.stream()
                    .map(pattern -> match(pattern, Length.USUAL))
                    .toList());
            List<String> candidates = new ArrayList<>(List.of(String.join(" ", samples), String.join("", samples)));
            candidates.addAll(samples);
            Collections.reverse(samples);
            candidates.addAll(List.of(String.join(" ", samples), String.join("", samples)));
            for (String candidate : candidates) {
                if (patterns.stream().allMatch(pattern -> matches(pattern, candidate))) {
                    return candidate;
                }
            }
            line = candidates.get(0);
        }
        return line;
    }

    /** Matches in every position and number, and near misses. The most telling come first. */
    List<String> around(Pattern pattern) {
        String one = match(pattern, Length.USUAL);
        List<String> lines = new ArrayList<>(List.of(
                one + " " + match(pattern, Length.USUAL) + " and " + match(pattern, Length.USUAL),
                "pre " + match(pattern, Length.USUAL) + " post",
                match(pattern, Length.SHORTEST),
                swapCase(one),
                match(pattern, Length.LONG),
                one + one,
                "x" + match(pattern, Length.USUAL),
                match(pattern, Length.USUAL) + "x",
                " \t" + match(pattern, Length.SHORTEST) + " "));
        List<String> near = sampler.nearMatches(pattern.regex(), NEAR_MATCHES);
        for (int at = 0; at < near.size(); at++) {
            lines.add(2 * at + 1, near.get(at));
        }
        return lines;
    }

    /** A match that holds the text, if the RE has room for it. */
    String holding(Pattern pattern, String text) {
        return sampler.matchWith(pattern.regex(), text, 1);
    }

    /** Lines that are still there for a later RE when an earlier one has selected or cut them. */
    List<String> chained(List<Pattern> patterns, boolean otherCase) {
        List<String> lines = new ArrayList<>();
        for (int distance = 1; distance < patterns.size(); distance++) {
            for (int at = 0; at + distance < patterns.size() && lines.size() < MOST_CHAINED; at++) {
                String later = match(patterns.get(at + distance), Length.USUAL);
                lines.add(
                        sampler.matchWith(patterns.get(at).regex(), otherCase ? swapCase(later) : later, MOST_FILLED));
            }
        }
        return lines;
    }

    private String match(Pattern pattern, Length length) {
        return sampler.match(pattern.regex(), length);
    }

    private boolean matches(Pattern pattern, String line) {
        byte[] bytes = encoding.encode(line);
        return matchers.computeIfAbsent(pattern, key -> Matcher.compile(key, encoding, false))
                .test(bytes, 0, bytes.length);
    }

    private static String swapCase(String text) {
        StringBuilder swapped = new StringBuilder();
        text.codePoints().forEach(c -> swapped.appendCodePoint(c < 128 && Character.isLetter(c) ? c ^ ('a' - 'A') : c));
        return swapped.toString();
    }
}
