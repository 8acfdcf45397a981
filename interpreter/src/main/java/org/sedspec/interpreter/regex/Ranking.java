package org.sedspec.interpreter.regex;

import org.jspecify.annotations.Nullable;

/**
 * The POSIX rule, as it bears on one choice: the subpatterns that are open there, innermost first, each with the
 * register that will hold its end.
 *
 * <p>Two ways that part at a choice agree on all that came before, so the subpatterns open at the choice start at the
 * same places in both. Their ends decide, outermost first. Take {@code (a|ab)(c|bcd)(d*)} on {@code abcd}: at the
 * first choice the whole RE and {@code a|ab} are open. The best way through {@code a} ends them at (4, 1), and the best
 * through {@code ab} at (4, 2), so {@code ab} wins. On a tie the first option wins: the earlier alternative, or one
 * more round.
 *
 * <p>Clauses match.longest, match.subpattern-longest, match.repetition-longest, match.null-over-none.
 *
 * <p>Clauses ere.minimal, ere.minimal-mixed: the end of a minimal repetition counts the other way, and before all the
 * others. So {@code .*?c} stops at the first {@code c}, though a longer match exists.
 */
final class Ranking {
    static final Ranking NONE = new Ranking(null, 0, false);

    /** How many subpatterns are open. */
    final int depth;

    final int register;
    private final @Nullable Ranking outer;
    private final boolean shortest;

    private Ranking(@Nullable Ranking outer, int register, boolean shortest) {
        this.outer = outer;
        this.depth = outer == null ? 0 : outer.depth + 1;
        this.register = register;
        this.shortest = shortest;
    }

    /** The ranking inside one more subpattern. Those at one depth are never open together, and share a register. */
    Ranking inside(int firstRegister, boolean minimalRepetition) {
        return new Ranking(this, firstRegister + depth, minimalRepetition);
    }

    /** Whether the way through a later option of the choice is better than the way through an earlier one. */
    static boolean beats(Instruction choice, int[] later, int[] earlier) {
        int byShortest = 0;
        int byLongest = 0;
        for (Ranking open = choice.ranking; open.outer != null; open = open.outer) {
            int longer = later[open.register] - earlier[open.register];
            if (longer != 0 && open.shortest) {
                byShortest = -longer;
            } else if (longer != 0 && !choice.minimal) {
                byLongest = longer;
            }
        }
        return byShortest != 0 ? byShortest > 0 : byLongest > 0;
    }

    /** Whether no later option can beat this way, when no way goes past {@code limit}. */
    static boolean isUnbeatable(Instruction choice, int[] way, int limit) {
        for (Ranking open = choice.ranking; open.outer != null; open = open.outer) {
            if (open.shortest || (!choice.minimal && way[open.register] != limit)) {
                return false;
            }
        }
        return true;
    }
}
