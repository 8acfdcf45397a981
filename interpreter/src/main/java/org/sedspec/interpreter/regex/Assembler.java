package org.sedspec.interpreter.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.interpreter.regex.Instruction.Kind;

/** Makes a program's instructions, and refuses to make too many. */
final class Assembler {
    /** Intervals are written out, so the size multiplies: {@code (a{255}){255}} takes about 130,000. */
    static final int LIMIT = 2_000_000;

    final List<Instruction> instructions = new ArrayList<>();
    private int size;

    /** Counts one subpattern or instruction against the limit. */
    void count() {
        size++;
        if (size > LIMIT) {
            throw new RegexLimitException("the regular expression is too large: with its intervals written out it has"
                    + " more than " + LIMIT + " parts");
        }
    }

    Instruction add(Kind kind) {
        count();
        Instruction instruction = new Instruction(instructions.size(), kind);
        instructions.add(instruction);
        return instruction;
    }

    Instruction add(Kind kind, int register, Instruction next) {
        Instruction instruction = add(kind);
        instruction.register = register;
        instruction.next = next;
        instruction.other = next;
        return instruction;
    }

    /**
     * Another way into the code from {@code entry} to {@code exit}, which goes to {@code ifNull} instead when it gets
     * through without taking a character.
     *
     * <p>Only what comes before the first character is copied. For the round of {@code (a?b?)*} that is the two
     * choices: their {@code a} and {@code b} are the original's, and lead on to {@code exit}, while skipping both leads
     * to {@code ifNull}.
     */
    Instruction divertNullMatch(Instruction entry, Instruction exit, Instruction ifNull) {
        Map<Instruction, Instruction> copies = new HashMap<>();
        copies.put(exit, ifNull);
        Deque<Instruction> unlinked = new ArrayDeque<>();
        Instruction diverted = copy(entry, copies, unlinked);
        while (!unlinked.isEmpty()) {
            Instruction copy = unlinked.pop();
            copy.other = copy(copy.other, copies, unlinked);
            if (copy.kind != Kind.BACK_REFERENCE) {
                copy.next = copy(copy.next, copies, unlinked);
            }
        }
        return diverted;
    }

    private Instruction copy(Instruction original, Map<Instruction, Instruction> copies, Deque<Instruction> unlinked) {
        Instruction known = copies.get(original);
        if (known != null) {
            return known;
        }
        if (original.kind == Kind.CHARACTER || original.kind == Kind.FAIL) {
            return original;
        }
        Instruction copy = add(original.kind, original.register, original.next);
        copy.other = original.other;
        copy.assertion = original.assertion;
        copy.ranking = original.ranking;
        copy.minimal = original.minimal;
        copies.put(original, copy);
        unlinked.push(copy);
        return copy;
    }
}
