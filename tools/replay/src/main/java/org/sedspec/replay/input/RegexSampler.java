package org.sedspec.replay.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Regex;

/** Writes texts that an RE matches, or nearly matches. It passes over anchors, so a caller that must be sure checks. */
final class RegexSampler {
    private static final int MOST_ROUNDS = 300;
    private static final int LONGEST = 1000;

    /** How many rounds a repetition gets. */
    enum Length {
        SHORTEST,
        USUAL,
        LONG
    }

    private final Random random;
    private final CharacterPicker characters;
    private final Map<Integer, String> groups = new HashMap<>();
    private final Set<Regex.Repeat> shortened = new HashSet<>();
    private final StringBuilder text = new StringBuilder();
    private Length length = Length.USUAL;
    private @Nullable Regex spoilt;
    private String filling = "";
    private int fillingsLeft;
    private int turn;

    RegexSampler(Random random, CharacterPicker characters) {
        this.random = random;
        this.characters = characters;
    }

    String match(Regex regex, Length wanted) {
        return sample(regex, wanted, null);
    }

    /**
     * A match with that text in its first few repetitions of a period or a non-matching list; with none, after the match.
     */
    String matchWith(Regex regex, String inner, int most) {
        filling = inner;
        fillingsLeft = most;
        String sample = match(regex, Length.USUAL) + (fillingsLeft == most ? inner : "");
        fillingsLeft = 0;
        return sample;
    }

    private static boolean takesAnyText(Regex regex) {
        return regex instanceof Regex.Repeat repeat
                && repeat.unbounded()
                && (repeat.body() instanceof Regex.AnyCharacter
                        || (repeat.body() instanceof Regex.Bracket bracket && bracket.negated()));
    }

    static boolean hasBackReference(Regex regex) {
        return parts(regex).stream().anyMatch(Regex.BackReference.class::isInstance);
    }

    /** Texts that each break the RE in one place. Operators and signs come first, since a sed may get those wrong. */
    List<String> nearMatches(Regex regex, int most) {
        List<Regex> places = new ArrayList<>(
                parts(regex).stream().filter(RegexSampler::canBeSpoilt).toList());
        shortened.clear();
        places.addAll(places.stream()
                .filter(part -> part instanceof Regex.Repeat repeat && repeat.min() > 0 && !repeat.unbounded())
                .toList());
        Collections.shuffle(places, random);
        places.sort(Comparator.comparing(
                part -> part instanceof Regex.Literal literal && Character.isLetterOrDigit(literal.character())));
        return places.stream()
                .limit(most)
                .map(place -> sample(regex, Length.USUAL, place))
                .toList();
    }

    /** The RE and every expression inside it. */
    private static List<Regex> parts(Regex regex) {
        List<Regex> all = new ArrayList<>(List.of(regex));
        regex.children().forEach(child -> all.addAll(parts(child)));
        return all;
    }

    private static boolean canBeSpoilt(Regex part) {
        return part instanceof Regex.Repeat repeat
                ? repeat.min() > 0 || !repeat.unbounded()
                : part.children().isEmpty() && !(part instanceof Regex.Anchor);
    }

    private String sample(Regex regex, Length wanted, @Nullable Regex broken) {
        length = wanted;
        spoilt = broken;
        turn++;
        groups.clear();
        text.setLength(0);
        write(regex);
        return text.toString();
    }

    @SuppressWarnings("ReferenceEquality") // Equal parts stand in several places, and only one is spoilt.
    private void write(Regex regex) {
        boolean spoil = regex == spoilt;
        if (regex instanceof Regex.Literal literal) {
            text.appendCodePoint(spoil ? other(literal.character()) : literal.character());
        } else if (regex instanceof Regex.AnyCharacter && !spoil) {
            text.appendCodePoint(characters.any());
        } else if (regex instanceof Regex.Bracket bracket) {
            text.appendCodePoint(spoil ? characters.outside(bracket) : characters.inside(bracket));
        } else if (regex instanceof Regex.BackReference reference) {
            String group = groups.getOrDefault(reference.number(), "");
            text.append(spoil ? group.replaceFirst("(?s).?\\z", "q") : group);
        } else if (regex instanceof Regex.Group group) {
            int start = text.length();
            write(group.body());
            groups.put(group.number(), text.substring(start));
        } else if (fillingsLeft > 0 && takesAnyText(regex)) {
            text.append(filling);
            fillingsLeft--;
        } else if (regex instanceof Regex.Repeat repeat) {
            for (int left = Math.min(MOST_ROUNDS, spoil ? wrongRounds(repeat) : rounds(repeat));
                    left > 0 && text.length() < LONGEST;
                    left--) {
                int before = text.length();
                write(repeat.body());
                left = text.length() == before && left > 2 ? 2 : left;
            }
        } else if (regex instanceof Regex.Alternation alternation) {
            int count = alternation.alternatives().size();
            write(alternation.alternatives().get(random.nextInt(4) == 0 ? random.nextInt(count) : turn % count));
        } else {
            regex.children().forEach(this::write);
        }
    }

    private static int other(int character) {
        return switch (character) {
            case '\t' -> 't';
            case '\r' -> 'r';
            case '\n' -> 'n';
            case ' ' -> '\t';
            default -> character == 'q' ? 'z' : 'q';
        };
    }

    private int rounds(Regex.Repeat repeat) {
        int wanted = switch (length) {
            case SHORTEST -> repeat.min();
            case USUAL -> Math.max(1, repeat.min()) + random.nextInt(3);
            case LONG -> repeat.unbounded() ? repeat.min() + 4 + random.nextInt(4) : repeat.max();
        };
        return repeat.unbounded() ? wanted : Math.min(wanted, repeat.max());
    }

    /** An interval is spoilt twice: first with a round too few, and then with one too many. */
    private int wrongRounds(Regex.Repeat repeat) {
        return repeat.unbounded() || (repeat.min() > 0 && shortened.add(repeat)) ? repeat.min() - 1 : repeat.max() + 1;
    }
}
