package org.sedspec.interpreter.regex;

import org.jspecify.annotations.Nullable;
import org.sedspec.interpreter.regex.Backtracker.Outcome;

/**
 * For an RE with no back-reference. All the matches in a text, with their groups, take time linear in its length.
 *
 * <p>It tries each candidate start with a fast engine, which may read the same bytes again and again: on a line of
 * {@code a}s, {@code a|a*b} reads to the end for each of its matches. So the tries in one text share a budget that is
 * linear in the text. When it is spent, one {@link BackwardScan} tabulates all the matches that are left.
 */
final class LinearSearch implements Search {
    private static final int STACK_IN_INTS = 1 << 20;
    private static final int SHARE_FOR_ONE_PASS = 8;

    private final Automaton program;
    private final Haystack haystack;
    private final Candidates candidates;
    private final int stepsPerByte;
    private final boolean triesOnePass;
    private final Budget budget = new Budget(STACK_IN_INTS);
    private final Budget groupBudget = new Budget(STACK_IN_INTS);
    private @Nullable Dfa ends;
    private @Nullable Backtracker backtracker;
    private @Nullable BackwardScan backwardScan;
    private @Nullable MatchTable table;
    private boolean hasGroups;

    LinearSearch(Automaton program, Candidates candidates, Haystack haystack) {
        this.program = program;
        this.candidates = candidates;
        this.haystack = haystack;
        this.stepsPerByte = program.limits().stepsPerByte();
        this.triesOnePass = program.minimal() || (program.groups() > 0 && program.firstWayIsBest());
    }

    @Override
    public boolean test() {
        int start = candidates.first(haystack.start);
        return start >= 0 && candidates.mayMatchFrom(start);
    }

    @Override
    public void begin() {
        budget.renew(allowanceFor(haystack.length()));
        groupBudget.renew(allowanceFor(haystack.length()) / SHARE_FOR_ONE_PASS);
        table = null;
    }

    @Override
    public boolean find(int from, int[] match) {
        if (table != null) {
            return table.find(from, match);
        }
        // Once the tries have cost as much as a pass over the rest, make that pass to see if they can succeed.
        long doubtAfter = budget.spent() + haystack.end - from;
        for (int start = candidates.first(from); start >= 0; start = candidates.after(start)) {
            if (!budget.isSpent() && matchesAt(start, match)) {
                return true;
            }
            if (budget.isSpent()) {
                return tabulate(start, match);
            }
            if (budget.spent() > doubtAfter && !candidates.isAnchored()) {
                if (!candidates.mayMatchFrom(start)) {
                    return false;
                }
                doubtAfter = Long.MAX_VALUE;
            }
        }
        return false;
    }

    @Override
    public void findGroups(int[] match) {
        if (hasGroups) {
            return;
        }
        int start = match[Registers.MATCH_START];
        int end = match[Registers.MATCH_END];
        groupBudget.renew(allowanceFor(end - start));
        int[] way = backtracker().bestBetween(start, end) == Outcome.MATCH
                ? backtracker().way
                : backwardScan().bestBetween(start, end);
        System.arraycopy(way, 0, match, 0, match.length);
    }

    /**
     * The backtracker finds a match and its groups in one pass. A minimal repetition needs that, since where it ends
     * depends on the way there. For a simple RE with groups it saves the automaton's pass, and gets a brief chance.
     */
    private boolean matchesAt(int start, int[] match) {
        hasGroups = triesOnePass && (program.minimal() || !groupBudget.isSpent());
        if (hasGroups) {
            Outcome outcome = backtracker().best(start);
            if (outcome == Outcome.MATCH) {
                System.arraycopy(backtracker().way, 0, match, 0, match.length);
            }
            if (outcome != Outcome.GAVE_UP || program.minimal()) {
                return outcome == Outcome.MATCH;
            }
            hasGroups = false;
        }
        if (ends == null) {
            ends = new Dfa(program, Subsets.Goal.ENDS);
        }
        match[Registers.MATCH_START] = start;
        match[Registers.MATCH_END] = ends.scan(haystack, start);
        budget.spend(ends.stoppedAt() - start);
        return match[Registers.MATCH_END] >= 0;
    }

    private boolean tabulate(int from, int[] match) {
        if (!candidates.mayMatchFrom(from)) {
            return false;
        }
        hasGroups = program.minimal();
        table = backwardScan().bestEverywhere(from, hasGroups);
        return table.find(from, match);
    }

    private long allowanceFor(int bytes) {
        return stepsPerByte * ((long) bytes + program.instructions().size());
    }

    private Backtracker backtracker() {
        if (backtracker == null) {
            backtracker = new Backtracker(program, haystack, program.minimal() ? budget : groupBudget);
        }
        return backtracker;
    }

    private BackwardScan backwardScan() {
        if (backwardScan == null) {
            backwardScan = new BackwardScan(program, haystack);
        }
        return backwardScan;
    }
}
