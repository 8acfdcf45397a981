package org.sedspec.interpreter.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;

/**
 * The rule of XBD 9.1, stated by brute force: list every way in which the RE can match, and pick the best. It shares no
 * code with the matcher. Positions count characters.
 */
final class PosixRule {
    /** Thrown when there are more ways than a test has time to list. */
    static final class TooManyWays extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** How a subpattern matched: which alternative, or the matches of its parts or rounds; and the groups after it. */
    private record Way(Regex regex, int end, int alternative, List<Way> parts, int[] groups) {}

    private static final int MOST_WAYS = 2_000;

    private final Pattern pattern;
    private final int[] text;
    private final boolean ignoreCase;
    private final Lines lines;
    private int listed;

    PosixRule(Pattern pattern, String text, boolean ignoreCase, Lines lines) {
        this.lines = lines;
        this.pattern = pattern;
        this.text = text.codePoints().toArray();
        this.ignoreCase = ignoreCase;
    }

    /** The start and end of the leftmost match from {@code from} on, then of each group; -1 for a group with none. */
    Optional<int[]> find(int from) {
        int[] noGroups = new int[2 * pattern.groupCount() + 2];
        Arrays.fill(noGroups, -1);
        for (int start = from; start <= text.length; start++) {
            Optional<Way> best = withShortestMinimalRepetitions(ways(pattern.regex(), start, noGroups)).stream()
                    .max(PosixRule::compare);
            if (best.isPresent()) {
                return Optional.of(
                        with(best.get().groups(), 0, start, best.get().end()));
            }
        }
        return Optional.empty();
    }

    /** The longer is better; then each part, from the left, in the same way; and a null round is better than none. */
    private static int compare(Way one, Way other) {
        if (one.end() != other.end()) {
            return one.end() - other.end();
        }
        if (one.alternative() != other.alternative()) {
            return other.alternative() - one.alternative();
        }
        for (int i = 0; i < Math.min(one.parts().size(), other.parts().size()); i++) {
            int order = compare(one.parts().get(i), other.parts().get(i));
            if (order != 0) {
                return order;
            }
        }
        return one.parts().size() - other.parts().size();
    }

    /** Of the ways that agree up to a minimal repetition, only those in which it is shortest count. */
    private static List<Way> withShortestMinimalRepetitions(List<Way> ways) {
        Map<String, Integer> shortest = new HashMap<>();
        List<Map<String, Integer>> lengths = new ArrayList<>();
        for (Way way : ways) {
            Map<String, Integer> own = new HashMap<>();
            retrace(way, new StringBuilder(), own);
            own.forEach((history, length) -> shortest.merge(history, length, Math::min));
            lengths.add(own);
        }
        List<Way> kept = new ArrayList<>();
        for (int i = 0; i < ways.size(); i++) {
            if (shortest.entrySet().containsAll(lengths.get(i).entrySet())) {
                kept.add(ways.get(i));
            }
        }
        return kept;
    }

    /** Notes the length of each minimal repetition under all that came before it. No round is shorter than a null one. */
    private static void retrace(Way way, StringBuilder history, Map<String, Integer> lengths) {
        history.append('(').append(way.alternative());
        if (way.regex() instanceof Regex.Repeat repeat && repeat.minimal()) {
            int length = 2 * way.end() + (way.parts().isEmpty() ? 0 : 1);
            lengths.put(history.toString(), length);
            history.append(':').append(length);
        }
        way.parts().forEach(part -> retrace(part, history, lengths));
        history.append(')');
    }

    private List<Way> ways(Regex regex, int at, int[] groups) {
        List<Way> ways = new ArrayList<>();
        if (regex instanceof Regex.Concatenation concatenation) {
            concatenate(concatenation, new Way(regex, at, 0, List.of(), groups), ways);
        } else if (regex instanceof Regex.Repeat repeat) {
            repeat(repeat, new Way(regex, at, 0, List.of(), groups), false, ways);
        } else if (regex instanceof Regex.Alternation alternation) {
            for (int i = 0; i < alternation.alternatives().size(); i++) {
                for (Way way : ways(alternation.alternatives().get(i), at, groups)) {
                    ways.add(new Way(regex, way.end(), i, List.of(way), way.groups()));
                }
            }
        } else if (regex instanceof Regex.Group group) {
            for (Way way : ways(group.body(), at, groups)) {
                ways.add(new Way(regex, way.end(), 0, List.of(way), with(way.groups(), group.number(), at, way.end())));
            }
        } else {
            int end = endOfAtom(regex, at, groups);
            if (end >= 0) {
                ways.add(new Way(regex, end, 0, List.of(), groups));
            }
        }
        return ways;
    }

    private void concatenate(Regex.Concatenation concatenation, Way soFar, List<Way> ways) {
        if (soFar.parts().size() == concatenation.parts().size()) {
            ways.add(soFar);
            return;
        }
        for (Way part : ways(concatenation.parts().get(soFar.parts().size()), soFar.end(), soFar.groups())) {
            concatenate(concatenation, extended(soFar, part), ways);
        }
    }

    /** XBD 9.3.6: a round may be null only if the minimum needs it, or if it is the only one. */
    private void repeat(Regex.Repeat repeat, Way soFar, boolean afterNullRound, List<Way> ways) {
        int rounds = soFar.parts().size();
        boolean optional = rounds >= repeat.min();
        if (optional) {
            ways.add(soFar);
        }
        if (rounds == repeat.max() || (optional && afterNullRound)) {
            return;
        }
        for (Way round : ways(repeat.body(), soFar.end(), without(repeat.body(), soFar.groups()))) {
            boolean isNull = round.end() == soFar.end();
            if (!isNull || !optional || rounds == 0) {
                repeat(repeat, extended(soFar, round), isNull, ways);
            }
        }
    }

    private Way extended(Way soFar, Way part) {
        listed++;
        if (listed > MOST_WAYS) {
            throw new TooManyWays();
        }
        List<Way> parts = new ArrayList<>(soFar.parts());
        parts.add(part);
        return new Way(soFar.regex(), part.end(), 0, parts, part.groups());
    }

    private static int[] with(int[] groups, int number, int start, int end) {
        int[] changed = groups.clone();
        changed[2 * number] = start;
        changed[2 * number + 1] = end;
        return changed;
    }

    /** Each round starts with none of the groups inside it. */
    private static int[] without(Regex regex, int[] groups) {
        int[] rest = regex instanceof Regex.Group group ? with(groups, group.number(), -1, -1) : groups;
        for (Regex child : regex.children()) {
            rest = without(child, rest);
        }
        return rest;
    }

    private int endOfAtom(Regex atom, int at, int[] groups) {
        if (atom instanceof Regex.Anchor anchor) {
            return holds(anchor, at) ? at : -1;
        }
        if (atom instanceof Regex.BackReference reference) {
            int start = groups[2 * reference.number()];
            int length = groups[2 * reference.number() + 1] - start;
            boolean same = start >= 0 && at + length <= text.length;
            for (int i = 0; same && i < length; i++) {
                same = isSame(text[start + i], text[at + i]);
            }
            return same ? at + length : -1;
        }
        return at < text.length && matches(atom, text[at]) ? at + 1 : -1;
    }

    private boolean matches(Regex single, int character) {
        if (character == 0 && lines == Lines.BY_NUL) {
            return false;
        }
        if (single instanceof Regex.Literal literal) {
            return isSame(literal.character(), character);
        }
        boolean valid = Character.getType(character) != Character.SURROGATE;
        boolean unlisted = valid && (character != '\n' || lines == Lines.IGNORED);
        if (single instanceof Regex.Bracket bracket) {
            if (bracket.items().get(0) instanceof BracketItem.NonWord) {
                return valid && !Character.isLetter(character);
            }
            boolean named = bracket.items().stream()
                    .anyMatch(item -> isSame(((BracketItem.Single) item).character(), character));
            return bracket.negated() ? unlisted && !named : named;
        }
        return unlisted;
    }

    private boolean isSame(int one, int other) {
        return one == other || (ignoreCase && Character.toLowerCase(one) == Character.toLowerCase(other));
    }

    private boolean holds(Regex.Anchor anchor, int at) {
        boolean wordBefore = at > 0 && Character.isLetter(text[at - 1]);
        boolean wordAfter = at < text.length && Character.isLetter(text[at]);
        boolean first = at == 0 || (lines == Lines.BY_NUL && text[at - 1] == 0);
        boolean last = at == text.length || (lines == Lines.BY_NUL && text[at] == 0);
        return switch (anchor) {
            case START -> first || (lines == Lines.BY_NEWLINE && text[at - 1] == '\n');
            case END -> last || (lines == Lines.BY_NEWLINE && text[at] == '\n');
            case BUFFER_START -> first;
            case BUFFER_END -> last;
            case WORD_START -> wordAfter && !wordBefore;
            case WORD_END -> wordBefore && !wordAfter;
            case WORD_BOUNDARY -> wordBefore != wordAfter;
            case NOT_WORD_BOUNDARY -> wordBefore == wordAfter;
            case INNER_NOT_WORD_BOUNDARY -> !first && !last && wordBefore == wordAfter;
        };
    }
}
