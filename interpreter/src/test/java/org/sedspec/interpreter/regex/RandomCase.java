package org.sedspec.interpreter.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;

/** A small RE and some short texts over a few characters, so that matches are common and have many ways. */
record RandomCase(Pattern pattern, List<String> texts, Encoding encoding, boolean ignoreCase, Lines lines) {
    enum Feature {
        /** Without it, only single characters repeat and there is no alternation. */
        NESTING,
        MINIMAL,
        BACK_REFERENCES,
        /** The M flag, with newlines, NULs and more anchors. */
        LINES
    }

    private static final int[] BYTES = "aaabbbA-".codePoints().toArray();

    /** One to four bytes, the Kelvin sign whose other case is one byte, and an invalid byte that starts {@code é}. */
    private static final int[] UTF_8 = {'a', 'a', 'k', 'é', 'é', 'É', 0x212A, 0x1F600, 0xDCC3};

    static RandomCase of(long seed, Set<Feature> features) {
        Random random = new Random(seed);
        Encoding encoding = random.nextInt(4) == 0 ? Encoding.UTF_8 : Encoding.SINGLE_BYTE;
        Writer writer = new Writer(random, encoding == Encoding.UTF_8 ? UTF_8 : BYTES, features);
        Pattern pattern = Pattern.of(writer.alternation(1 + random.nextInt(3)));
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            StringBuilder text = new StringBuilder();
            for (int length = random.nextInt(8); length > 0; length--) {
                text.appendCodePoint(writer.character());
            }
            texts.add(text.toString());
        }
        return new RandomCase(pattern, texts, encoding, random.nextInt(5) == 0, lines(random, features));
    }

    private static Lines lines(Random random, Set<Feature> features) {
        if (!features.contains(Feature.LINES)) {
            return Lines.IGNORED;
        }
        return random.nextInt(3) == 0 ? Lines.BY_NUL : Lines.BY_NEWLINE;
    }

    private static final class Writer {
        private final Random random;
        private final int[] alphabet;
        private final Set<Feature> features;
        private final List<Integer> closedGroups = new ArrayList<>();
        private int groups;

        Writer(Random random, int[] alphabet, Set<Feature> features) {
            this.random = random;
            this.alphabet = alphabet;
            this.features = features;
        }

        int character() {
            if (features.contains(Feature.LINES) && random.nextInt(3) == 0) {
                return random.nextInt(3) == 0 ? 0 : '\n';
            }
            return alphabet[random.nextInt(alphabet.length)];
        }

        Regex alternation(int depth) {
            List<Regex> alternatives = new ArrayList<>(List.of(concatenation(depth)));
            while (features.contains(Feature.NESTING) && alternatives.size() < 3 && random.nextInt(3) == 0) {
                alternatives.add(concatenation(depth));
            }
            return alternatives.size() == 1 ? alternatives.get(0) : new Regex.Alternation(alternatives);
        }

        private Regex concatenation(int depth) {
            List<Regex> parts = new ArrayList<>();
            for (int count = random.nextInt(30) == 0 ? 0 : 1 + random.nextInt(depth + 2); count > 0; count--) {
                parts.add(piece(depth));
            }
            return parts.size() == 1 ? parts.get(0) : new Regex.Concatenation(parts);
        }

        private Regex piece(int depth) {
            Regex atom = atom(depth);
            if (random.nextBoolean() || (atom instanceof Regex.Group && !features.contains(Feature.NESTING))) {
                return atom;
            }
            int min = random.nextInt(3) == 0 ? random.nextInt(3) : 0;
            int max = random.nextBoolean() ? Regex.Repeat.UNBOUNDED : Math.max(min, 1) + random.nextInt(2);
            return new Regex.Repeat(atom, min, max, features.contains(Feature.MINIMAL) && random.nextInt(3) == 0);
        }

        private Regex atom(int depth) {
            if (features.contains(Feature.BACK_REFERENCES) && !closedGroups.isEmpty() && random.nextInt(3) == 0) {
                return new Regex.BackReference(closedGroups.get(random.nextInt(closedGroups.size())));
            }
            if (depth > 0 && groups < 9 && random.nextInt(5) < 2) {
                groups++;
                Regex.Group group = new Regex.Group(groups, alternation(depth - 1));
                closedGroups.add(group.number());
                return group;
            }
            return switch (random.nextInt(features.contains(Feature.LINES) ? 16 : 12)) {
                case 0, 12, 13, 14 ->
                    Regex.Anchor.values()[random.nextInt(random.nextBoolean() ? 2 : Regex.Anchor.values().length)];
                case 15 -> new Regex.Bracket(false, List.of(new BracketItem.NonWord()));
                case 1, 2, 3 -> new Regex.AnyCharacter();
                case 4, 5 ->
                    new Regex.Bracket(
                            random.nextBoolean(),
                            List.of(new BracketItem.Single(character()), new BracketItem.Single(character())));
                default -> new Regex.Literal(character());
            };
        }
    }
}
