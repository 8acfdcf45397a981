package org.sedspec.interpreter.regex;

import org.sedspec.interpreter.regex.Backtracker.Outcome;

/** For an RE with a back-reference. No method is fast for all of those, so a search that explodes is refused. */
final class BackReferenceSearch implements Search {
    private static final int STEPS_PER_BYTE = 64;
    private static final int STACK_IN_INTS = 1 << 25;

    private final Haystack haystack;
    private final Candidates candidates;
    private final long steps;
    private final Budget budget = new Budget(STACK_IN_INTS);
    private final Backtracker backtracker;

    BackReferenceSearch(Automaton program, Candidates candidates, Haystack haystack) {
        this.candidates = candidates;
        this.haystack = haystack;
        this.steps = program.limits().backReferenceSteps();
        this.backtracker = new Backtracker(program, haystack, budget);
    }

    @Override
    public boolean test() {
        begin();
        return search(haystack.start, true);
    }

    @Override
    public void begin() {
        budget.renew(steps + (long) STEPS_PER_BYTE * haystack.length());
        backtracker.forget();
    }

    @Override
    public boolean find(int from, int[] match) {
        boolean found = search(from, false);
        System.arraycopy(backtracker.way, 0, match, 0, match.length);
        return found;
    }

    @Override
    public void findGroups(int[] match) {
        // They were found with the match.
    }

    private boolean search(int from, boolean anyWay) {
        int first = candidates.first(from);
        if (first < 0 || !candidates.mayMatchFrom(first)) {
            return false;
        }
        for (int start = first; start >= 0; start = candidates.after(start)) {
            Outcome outcome = anyWay ? backtracker.any(start) : backtracker.best(start);
            if (outcome == Outcome.GAVE_UP) {
                throw new RegexLimitException("a regular expression with back-references needs too much time or memory"
                        + " for a pattern space of " + haystack.length() + " bytes");
            }
            if (outcome == Outcome.MATCH) {
                return true;
            }
        }
        return false;
    }
}
