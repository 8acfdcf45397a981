package org.sedspec.interpreter.macos;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;

/**
 * The matcher of macOS knows one way for each part of an RE to match the null string: through the first alternative
 * that can, and through the body of a {@code *} or a {@code ?} if that can. Any anchor on that way must hold. So
 * {@code ^|$} finds only the start, and {@code (^|,)?} matches as {@code (^|,)} does. This rewrites a tree to say so.
 */
final class EmptyMatches {
    private EmptyMatches() {}

    static Pattern asMatched(Pattern pattern) {
        return new Pattern(rewrite(pattern.regex()), pattern.groupCount(), pattern.text());
    }

    private static Regex rewrite(Regex written) {
        Regex regex = Trees.mapChildren(written, EmptyMatches::rewrite);
        if (regex instanceof Regex.Repeat repeat
                && repeat.min() == 0
                && (repeat.unbounded() || repeat.max() == 1)
                && isAnchoredWhenEmpty(repeat.body())) {
            return new Regex.Repeat(repeat.body(), 1, repeat.max(), repeat.minimal());
        }
        if (!(regex instanceof Regex.Alternation) || !isAnchoredWhenEmpty(regex)) {
            return regex;
        }
        List<Regex> alternatives = new ArrayList<>();
        boolean emptyTaken = false;
        for (Regex alternative : regex.children()) {
            alternatives.add(emptyTaken ? nonEmpty(alternative) : alternative);
            emptyTaken |= canBeEmpty(alternative);
        }
        return new Regex.Alternation(alternatives);
    }

    private static boolean canBeEmpty(Regex regex) {
        if (regex instanceof Regex.Repeat repeat && repeat.min() == 0) {
            return true;
        }
        boolean anyOne = regex instanceof Regex.Alternation;
        for (Regex child : regex.children()) {
            if (canBeEmpty(child) == anyOne) {
                return anyOne;
            }
        }
        return regex.children().isEmpty()
                ? regex instanceof Regex.Anchor || regex instanceof Regex.Concatenation
                : !anyOne;
    }

    /** Whether it can match the null string, and its one way to do so passes an anchor. */
    private static boolean isAnchoredWhenEmpty(Regex regex) {
        if (!canBeEmpty(regex) || (regex instanceof Regex.Repeat repeat && repeat.min() == 0)) {
            return false;
        }
        for (Regex child : regex.children()) {
            if (isAnchoredWhenEmpty(child)) {
                return true;
            }
            if (regex instanceof Regex.Alternation && canBeEmpty(child)) {
                return false;
            }
        }
        return regex instanceof Regex.Anchor;
    }

    /** The RE less its empty matches. */
    private static Regex nonEmpty(Regex regex) {
        if (!canBeEmpty(regex)) {
            return regex;
        }
        if (regex instanceof Regex.Repeat repeat) {
            return repeat.max() == 0
                    ? Trees.NEVER
                    : new Regex.Repeat(nonEmpty(repeat.body()), 1, repeat.max(), repeat.minimal());
        }
        if (regex instanceof Regex.Group || regex instanceof Regex.Alternation) {
            return Trees.mapChildren(regex, EmptyMatches::nonEmpty);
        }
        List<Regex> parts = regex.children();
        if (parts.size() < 2) {
            return parts.isEmpty() ? Trees.NEVER : nonEmpty(parts.get(0));
        }
        Regex front = new Regex.Concatenation(parts.subList(0, parts.size() / 2));
        Regex back = new Regex.Concatenation(parts.subList(parts.size() / 2, parts.size()));
        return new Regex.Alternation(List.of(
                new Regex.Concatenation(List.of(nonEmpty(front), back)),
                new Regex.Concatenation(List.of(front, nonEmpty(back)))));
    }
}
