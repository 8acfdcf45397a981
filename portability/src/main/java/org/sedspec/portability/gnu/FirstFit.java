package org.sedspec.portability.gnu;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;

/**
 * Matches the other way in which a RE can be read: the first choice that fits wins, each repetition goes as far as it
 * can, and a group keeps its text from an earlier round. Where this agrees with POSIX's rule, a run does not depend
 * on which of the two a sed follows.
 *
 * <p>For example {@code \(p\|pq\)\(qr\|r\)} on {@code pqr} gives the first group {@code p}, and POSIX {@code pq}.
 */
final class FirstFit {
    /** The search backtracks and recurses, so it gives up on a hard case. */
    private static final int MOST_STEPS = 3000;

    private final Pattern pattern;
    private final Encoding encoding;
    private final boolean ignoreCase;
    private final IdentityHashMap<Regex, Matcher> characters = new IdentityHashMap<>();
    private final int[] groups;
    private Space space = new Space();
    private int steps;
    private int noAnchorAt;

    FirstFit(Pattern pattern, Encoding encoding, boolean ignoreCase) {
        this.pattern = pattern;
        this.encoding = encoding;
        this.ignoreCase = ignoreCase;
        groups = new int[2 * pattern.groupCount() + 2];
    }

    /** The first match from {@code start} whose end is accepted, as a start and an end for it and for each group. */
    Optional<int[]> find(Space text, int start, IntPredicate accepted) {
        return search(text, start, accepted, -1);
    }

    /** The first way to match just that text with no anchor at its end. The matcher prefers one, if there is one. */
    Optional<int[]> findUnanchored(Space text, int start, int end) {
        return search(text, start, at -> at == end, end);
    }

    private Optional<int[]> search(Space text, int start, IntPredicate accepted, int anchorless) {
        noAnchorAt = anchorless;
        space = text;
        steps = 0;
        Arrays.fill(groups, -1);
        boolean found = group(0, pattern.regex(), start, accepted);
        return found && steps <= MOST_STEPS ? Optional.of(groups.clone()) : Optional.empty();
    }

    private boolean match(Regex regex, int at, IntPredicate rest) {
        if (++steps > MOST_STEPS) {
            return false;
        }
        if (regex instanceof Regex.Concatenation concatenation) {
            return sequence(concatenation.parts(), at, rest);
        } else if (regex instanceof Regex.Alternation alternation) {
            return alternation.alternatives().stream().anyMatch(choice -> match(choice, at, rest));
        } else if (regex instanceof Regex.Group group) {
            return group(group.number(), group.body(), at, rest);
        } else if (regex instanceof Regex.Repeat repeat) {
            return rounds(repeat, 0, at, rest);
        } else if (regex instanceof Regex.Anchor anchor) {
            return at != noAnchorAt && holds(anchor, at) && rest.test(at);
        } else if (regex instanceof Regex.BackReference reference) {
            int from = groups[2 * reference.number()];
            int end = at + groups[2 * reference.number() + 1] - from;
            return from >= 0
                    && end <= space.end()
                    && Arrays.equals(space.bytes(), from, from + end - at, space.bytes(), at, end)
                    && rest.test(end);
        }
        int next = at < space.end() ? at + encoding.length(space.bytes(), at, space.end()) : at;
        return next > at
                && characters
                        .computeIfAbsent(regex, atom -> Matcher.compile(Pattern.of(atom), encoding, ignoreCase))
                        .test(space.bytes(), at, next)
                && rest.test(next);
    }

    private boolean sequence(List<Regex> parts, int at, IntPredicate rest) {
        return parts.isEmpty()
                ? rest.test(at)
                : match(parts.get(0), at, end -> sequence(parts.subList(1, parts.size()), end, rest));
    }

    private boolean group(int number, Regex body, int at, IntPredicate rest) {
        return match(body, at, end -> {
            int[] before = {groups[2 * number], groups[2 * number + 1]};
            groups[2 * number] = at;
            groups[2 * number + 1] = end;
            if (rest.test(end)) {
                return true;
            }
            System.arraycopy(before, 0, groups, 2 * number, 2);
            return false;
        });
    }

    /** An interval takes empty rounds up to its count; a star takes one only as its first. */
    private boolean rounds(Regex.Repeat repeat, int done, int at, IntPredicate rest) {
        boolean mayBeEmpty = !repeat.unbounded() || done < Math.max(repeat.min(), 1);
        return ((repeat.unbounded() || done < repeat.max())
                        && match(
                                repeat.body(),
                                at,
                                end -> (end > at || mayBeEmpty) && rounds(repeat, done + 1, end, rest)))
                || (done >= repeat.min() && rest.test(at));
    }

    private boolean holds(Regex.Anchor anchor, int at) {
        boolean wordBefore = at > space.start() && isWord(space.bytes()[at - 1]);
        boolean wordAfter = at < space.end() && isWord(space.bytes()[at]);
        return switch (anchor) {
            case START, BUFFER_START -> at == space.start();
            case END, BUFFER_END -> at == space.end();
            case WORD_START -> !wordBefore && wordAfter;
            case WORD_END -> wordBefore && !wordAfter;
            case WORD_BOUNDARY -> wordBefore != wordAfter;
            case NOT_WORD_BOUNDARY, INNER_NOT_WORD_BOUNDARY -> wordBefore == wordAfter;
        };
    }

    /** A byte above 127 counts as part of a letter where it can be one. */
    private boolean isWord(byte part) {
        return part < 0 ? encoding == Encoding.UTF_8 : part == '_' || Character.isLetterOrDigit(part);
    }
}
