package org.sedspec.interpreter.regex;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sedspec.interpreter.regex.Instruction.Kind;

/**
 * What the groups hold at the {@link Backtracker}'s present position, and what follows from that: what a back-reference
 * matches, and whether the search has been in this very state before.
 *
 * <p>The best way on from a choice depends only on the position and on the groups that back-references name. So {@code
 * \(a*\)*b\1} has 2<sup>n</sup> ways through n letters, but only n<sup>2</sup> states. Remembering is slow, and starts
 * only once a search has proved long.
 */
final class BackReferences {
    private static final int STEPS_PER_RECALL = 16;
    private static final int MOST_STATES = 1 << 18;
    private static final int BYTES_PER_COMPARISON = 8;

    private final Automaton program;
    private final Haystack haystack;
    private final Budget budget;
    private final int[] groups;
    private Map<IntKey, int[]> known = new HashMap<>();
    private long rememberAfter = Long.MAX_VALUE;
    private long recalled;

    BackReferences(Automaton program, Haystack haystack, Budget budget) {
        this.program = program;
        this.haystack = haystack;
        this.budget = budget;
        this.groups = new int[Registers.endOf(program.groups()) + 1];
    }

    void unsetAll() {
        Arrays.fill(groups, Registers.UNSET);
    }

    /** Gives the register's old value. */
    int set(int register, int value) {
        int old = groups[register];
        groups[register] = value;
        return old;
    }

    /**
     * The position after a copy of the group's text at {@code at}, or -1.
     *
     * <p>Clauses back-reference.same-text, back-reference.last-round, back-reference.unmatched-group.
     */
    int take(Instruction reference, int at, int bestEnd) {
        int start = groups[reference.register];
        int end = groups[reference.register + 1];
        if (end == Registers.UNSET) {
            return -1;
        }
        if (program.ignoreCase()) {
            return takeCharacters(start, end, at);
        }
        int length = end - start;
        byte[] text = haystack.bytes;
        if (length > haystack.end - at || (length > 0 && text[start] != text[at])) {
            return -1;
        }
        if (length > 1 && cannotSucceed(reference.next, at + length, bestEnd)) {
            return -1;
        }
        int mismatch = length <= 1 ? -1 : Arrays.mismatch(text, start, end, text, at, at + length);
        budget.spendOnBytes((mismatch < 0 ? length : mismatch) / BYTES_PER_COMPARISON);
        if (mismatch >= 0) {
            return -1;
        }
        // If the group ends in an invalid byte, the same byte may start a valid character here.
        return length == 0 || haystack.isPlain(end - 1) ? at + length : takeCharacters(start, end, at);
    }

    /**
     * Whether the RE ends here and can only fail, or lose to a match that ends at {@code bestEnd}. Asking before the
     * texts are compared keeps {@code ^\(.*\)\1$} linear on a line of one letter.
     */
    private boolean cannotSucceed(Instruction from, int at, int bestEnd) {
        Instruction next = from;
        while (next.kind == Kind.SAVE || next.kind == Kind.MEASURE) {
            next = next.next;
        }
        return next.kind == Kind.MATCH
                ? at < bestEnd && !program.minimal()
                : next.kind == Kind.ANCHOR && next.assertion == Assertion.TEXT_END && at != haystack.end;
    }

    /** Clause ignore-case.back-reference: the two cases of a letter may differ in length. */
    private int takeCharacters(int start, int end, int from) {
        int at = from;
        for (int source = start; source < end; source = haystack.next(source)) {
            budget.spend(1);
            if (at == haystack.end || comparable(source) != comparable(at)) {
                return -1;
            }
            at = haystack.next(at);
        }
        return at;
    }

    private int comparable(int at) {
        int character = haystack.characterAt(at);
        return program.ignoreCase() ? CharacterTypes.fold(character, program.encoding()) : character;
    }

    void forget() {
        if (!known.isEmpty()) {
            known = new HashMap<>();
        }
        recalled = 0;
        SearchLimits limits = program.limits();
        rememberAfter = limits.stepsBeforeRemembering() + (long) limits.stepsPerByte() * haystack.length();
    }

    boolean isRemembering() {
        return budget.spent() >= rememberAfter;
    }

    /** The best way on from the choice; an empty array if there is none; null if it is not known. */
    int @Nullable [] recall(Instruction choice, int at) {
        budget.spend(STEPS_PER_RECALL);
        int[] way = known.get(state(choice, at));
        recalled += way == null ? 0 : 1;
        return way;
    }

    void remember(Instruction choice, int at, int[] way) {
        if (known.size() < MOST_STATES) {
            known.put(state(choice, at), way);
        } else if (recalled < MOST_STATES / 16) {
            // States do not recur in this search, which is faster without looking them up.
            rememberAfter = Long.MAX_VALUE;
        }
    }

    private IntKey state(Instruction choice, int at) {
        int[] state = new int[2 + 2 * Integer.bitCount(program.referencedGroups())];
        int size = 0;
        state[size++] = choice.id;
        state[size++] = at;
        for (int group = 1; group <= program.groups(); group++) {
            if ((program.referencedGroups() & (1 << group)) != 0) {
                int start = groups[Registers.startOf(group)];
                int end = groups[Registers.endOf(group)];
                state[size++] = start;
                // Inside a group, the end is left over from the round before and does not matter.
                state[size++] = end < start ? Registers.UNSET : end;
            }
        }
        return new IntKey(state);
    }
}
