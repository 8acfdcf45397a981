package org.sedspec.reference.regex;

import org.jspecify.annotations.Nullable;
import org.sedspec.reference.regex.Backtracker.Outcome;

/**
 * For an RE with no back-reference. All the matches in a text, with their groups, take time linear in its length.
 *
 * <p>It tries each candidate start with a fast engine, which may read the same bytes again and again: on a line of
 * {@code a}s, {@code a|a*b} reads to the end for each of its matches. So the tries in one text share a budget that is
 * linear in the text. When it is spent, one {@link BackwardScan} tabulates all the matches that are left.
 */
final class LinearSearch implements Search {
    private static final int STACK_IN_INTS = 1 << 20;

    private final Program program;
    private final Subject subject;
    private final Candidates candidates;
    private final int stepsPerByte;
    private final Budget budget = new Budget(STACK_IN_INTS);
    private final Budget groupBudget = new Budget(STACK_IN_INTS);
    private @Nullable Dfa ends;
    private @Nullable Backtracker backtracker;
    private @Nullable BackwardScan backwardScan;
    private @Nullable MatchTable table;

    LinearSearch(Program program, Candidates candidates, Subject subject) {
        this.program = program;
        this.candidates = candidates;
        this.subject = subject;
        this.stepsPerByte = program.effort().stepsPerByte();
    }

    @Override
    public boolean test() {
        int start = candidates.first(subject.start);
        return start >= 0 && candidates.mayMatchFrom(start);
    }

    @Override
    public void begin() {
        budget.renew(allowanceFor(subject.length()));
        table = null;
    }

    @Override
    public boolean find(int from, int[] match) {
        if (table != null) {
            return table.find(from, match);
        }
        // Once the tries have cost as much as a pass over the rest, make that pass to see if they can succeed.
        long doubtAfter = budget.spent() + subject.end - from;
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
        if (program.minimal()) {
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

    /** Where a minimal repetition ends depends on the way there, so the match and its groups are found together. */
    private boolean matchesAt(int start, int[] match) {
        if (program.minimal()) {
            Outcome outcome = backtracker().best(start);
            System.arraycopy(backtracker().way, 0, match, 0, match.length);
            return outcome == Outcome.MATCH;
        }
        if (ends == null) {
            ends = new Dfa(program, Subsets.Goal.ENDS, true);
        }
        match[Registers.MATCH_START] = start;
        match[Registers.MATCH_END] = ends.scan(subject, start);
        budget.spend(ends.stoppedAt() - start);
        return match[Registers.MATCH_END] >= 0;
    }

    private boolean tabulate(int from, int[] match) {
        if (!candidates.mayMatchFrom(from)) {
            return false;
        }
        table = backwardScan().bestEverywhere(from, program.minimal());
        return table.find(from, match);
    }

    private long allowanceFor(int bytes) {
        return stepsPerByte * ((long) bytes + program.instructions().size());
    }

    private Backtracker backtracker() {
        if (backtracker == null) {
            backtracker = new Backtracker(program, subject, program.minimal() ? budget : groupBudget);
        }
        return backtracker;
    }

    private BackwardScan backwardScan() {
        if (backwardScan == null) {
            backwardScan = new BackwardScan(program, subject);
        }
        return backwardScan;
    }
}
