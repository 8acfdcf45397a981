package org.sedspec.interpreter.regex;

import org.jspecify.annotations.Nullable;

/**
 * Where a run such as {@code [a-z]*} can usefully end: only before a byte that may follow it. In {@code [a-z]*s} that
 * is before an {@code s}; in {@code [a-z]*=} the run never has to give a character back.
 */
final class Runs {
    private record Run(FirstBytes followers, boolean mayGiveBack) {}

    private final Haystack haystack;
    private final @Nullable Run[] runs;

    Runs(Automaton program, Haystack haystack) {
        this.haystack = haystack;
        this.runs = new Run[program.instructions().size()];
    }

    boolean mayGiveBack(Instruction choice) {
        return run(choice).mayGiveBack();
    }

    /** The last useful end from {@code start} on and before {@code end}, or -1. */
    int shorterEnd(Instruction choice, int start, int end) {
        boolean[] followers = run(choice).followers().allowed;
        byte[] text = haystack.bytes;
        for (int at = end - 1; at >= start; at--) {
            if (followers[text[at] & 0xFF]) {
                return haystack.previous(at + 1);
            }
        }
        return -1;
    }

    private Run run(Instruction choice) {
        Run run = runs[choice.id];
        if (run == null) {
            FirstBytes followers = new FirstBytes(choice.other, false);
            run = new Run(followers, followers.mayStartWith(choice.next.set()));
            runs[choice.id] = run;
        }
        return run;
    }
}
