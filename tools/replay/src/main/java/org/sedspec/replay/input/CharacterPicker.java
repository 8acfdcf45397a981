package org.sedspec.replay.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.interpreter.regex.Matcher;

/** Picks characters in and just outside a bracket expression. The reference's matcher says which is which. */
final class CharacterPicker {
    /** Letters are there more than once, so that most of a sample is plain text. */
    private static final String USUAL = "abcdefmxyzabcdefmxyzAFGZ0159 \t_-./:=,#\"\\&*[";

    private static final String BEYOND_ASCII = "\u00e9\u00e9\u00e9\u00c9\u00c9\u20ac\u20ac\u20ac";

    private final Random random;
    private final Encoding encoding;
    private final String pool;
    private final Map<Regex.Bracket, Matcher> matchers = new HashMap<>();

    CharacterPicker(Random random, Encoding encoding, InputMaker.Kind kind) {
        this.random = random;
        this.encoding = encoding;
        this.pool = switch (kind) {
            case MULTIBYTE -> USUAL + BEYOND_ASCII.repeat(4);
            case UNUSUAL -> USUAL + "\r".repeat(4);
            default -> USUAL;
        };
    }

    int any() {
        return pool.charAt(random.nextInt(pool.length()));
    }

    /** Each item of a list is as likely as any other, and a range often gives one of its ends. */
    int inside(Regex.Bracket bracket) {
        if (bracket.negated()) {
            return pick(bracket, true, pool.chars());
        }
        BracketItem item = bracket.items().get(random.nextInt(bracket.items().size()));
        if (item instanceof BracketItem.Single single) {
            return single.character();
        } else if (item instanceof BracketItem.Range range) {
            int within = range.first() + random.nextInt(range.last() - range.first() + 1);
            return List.of(range.first(), range.last(), within).get(random.nextInt(3));
        }
        return pick(new Regex.Bracket(false, List.of(item)), true, IntStream.concat(pool.chars(), IntStream.of(1)));
    }

    int outside(Regex.Bracket bracket) {
        if (bracket.negated()) {
            return inside(new Regex.Bracket(false, bracket.items()));
        }
        IntStream neighbours = bracket.items().stream()
                .flatMapToInt(item -> item instanceof BracketItem.Range range
                        ? IntStream.of(range.first() - 1, range.last() + 1)
                        : IntStream.empty())
                .filter(character -> character >= ' ' && character <= '~');
        // A sed that misreads [\t] or [\n] takes in the backslash or the letter.
        return pick(bracket, false, IntStream.concat(neighbours, (random.nextBoolean() ? "\\tnA0_-" : pool).chars()));
    }

    private int pick(Regex.Bracket bracket, boolean member, IntStream candidates) {
        Matcher matcher = matchers.computeIfAbsent(bracket, key -> Matcher.compile(Pattern.of(key), encoding, false));
        int[] fitting = candidates
                .filter(character -> {
                    byte[] bytes = encoding.encode(character);
                    return matcher.test(bytes, 0, bytes.length) == member;
                })
                .toArray();
        return fitting.length == 0 ? '~' : fitting[random.nextInt(fitting.length)];
    }
}
