package org.sedspec.reference.perl;

import java.util.function.Predicate;
import org.sedspec.grammar.tree.Regex;

/** When Perl, which takes the first match that works, must give the answer that POSIX wants. */
final class PerlEquivalence {
    private PerlEquivalence() {}

    /**
     * Whether both find a match at the same starting places. They do if only single characters are repeated: then each
     * group is set exactly once, so the two agree on what a back-reference means.
     */
    static boolean onWhereMatchesStart(Regex regex) {
        return !contains(regex, part -> part instanceof Regex.Repeat repeat && !isOneCharacter(repeat.body()));
    }

    /**
     * Whether both find the same match and the same groups.
     *
     * <p>Take a row of single characters, each perhaps repeated, and two ways of matching it from one start. Where one
     * way overtakes the other it does so within a repetition, and there the other can change over to it. So there is a
     * way in which every part ends at least as late as in any other. Greedy backtracking finds that way first, and it is
     * the longest in whole and in each part. A back-reference spoils the argument, unless there is only one way at all.
     */
    static boolean onTheMatch(Regex regex) {
        return onWhereMatchesStart(regex)
                && (choices(regex) == 0 || !contains(regex, Regex.BackReference.class::isInstance));
    }

    /**
     * Whether both prefer the same way among those that end at one place. Perl makes each repetition long in turn; POSIX
     * first makes a whole group long, which is the same thing if the group has only one repetition to vary.
     */
    static boolean onMatchesOfOneLength(Regex regex) {
        return onWhereMatchesStart(regex) && !contains(regex, part -> part instanceof Regex.Group && choices(part) > 1);
    }

    /** Whether every match has a character in it, so that the two rules for empty matches under g cannot differ. */
    static boolean isNeverEmpty(Regex regex) {
        if (regex instanceof Regex.Repeat repeat && repeat.min() == 0) {
            return false;
        }
        return isOneCharacter(regex) || anyChild(regex, PerlEquivalence::isNeverEmpty);
    }

    static boolean isOneCharacter(Regex regex) {
        return regex instanceof Regex.Literal || regex instanceof Regex.AnyCharacter || regex instanceof Regex.Bracket;
    }

    /** How many of its repetitions can vary in length. */
    private static int choices(Regex regex) {
        int choices = regex instanceof Regex.Repeat repeat && repeat.min() != repeat.max() ? 1 : 0;
        for (Regex child : regex.children()) {
            choices += choices(child);
        }
        return choices;
    }

    private static boolean contains(Regex regex, Predicate<Regex> wanted) {
        return wanted.test(regex) || anyChild(regex, child -> contains(child, wanted));
    }

    private static boolean anyChild(Regex regex, Predicate<Regex> test) {
        for (Regex child : regex.children()) {
            if (test.test(child)) {
                return true;
            }
        }
        return false;
    }
}
