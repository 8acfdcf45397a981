package org.sedspec.interpreter.regex;

import java.util.Arrays;
import org.sedspec.interpreter.regex.Instruction.Kind;

/**
 * Finds the best way to match at one position by trying the options of each choice in turn, on a stack of its own. It
 * is the only engine for back-references, and the fastest for groups; but it can take exponential time, so it works
 * within a {@link Budget}.
 *
 * <p>Going forward it leaves a frame for each choice and each register. Coming back from a match, it writes the
 * registers into {@link #way}. At a choice whose other option could do better, it parks the way on the stack, tries
 * that option, and keeps whichever the {@link Ranking} prefers. For {@code (a|ab)b?} on {@code ab}: through {@code a}
 * the alternation ends at 1, which could be beaten; through {@code ab} it ends at 2, and that way is kept.
 */
final class Backtracker {
    enum Outcome {
        MATCH,
        NO_MATCH,
        GAVE_UP
    }

    // A frame is a value and, above it, an instruction's id with one of these in its low bits.
    /** The value is what the register held before; for a measure, the position. */
    private static final int WRITE = 0;
    /** The value is the position at which to try the choice's other option. */
    private static final int OTHER_OPTION = 1;
    /** The value is where a run ended in the last try; where it starts lies below. */
    private static final int SHORTER_RUN = 2;
    /** The best way through the choice's earlier options lies below. */
    private static final int COMPARE = 3;
    /** The value is the position at which the choice was met; all its options are now tried. */
    private static final int REMEMBER = 4;

    private static final int FRAME_BITS = 3;
    private static final int ANY_END = -1;

    /** After {@link Outcome#MATCH}, the {@link Registers} of the best way. */
    final int[] way;

    private final Automaton program;
    private final Haystack haystack;
    private final Budget budget;
    private final Runs runs;
    private final BackReferences backReferences;
    private final IntStack stack = new IntStack();
    private final int[] parked;
    private int limit;
    private int requiredEnd;
    private int bestEnd;

    Backtracker(Automaton program, Haystack haystack, Budget budget) {
        this.program = program;
        this.haystack = haystack;
        this.budget = budget;
        this.runs = new Runs(program, haystack);
        this.backReferences = new BackReferences(program, haystack, budget);
        this.way = new int[program.registers()];
        this.parked = new int[program.registers()];
    }

    /** Must be called when the text changes. */
    void forget() {
        backReferences.forget();
    }

    /** Whether there is any match at the position; {@link #way} is left incomplete. */
    Outcome any(int start) {
        return search(start, ANY_END, true);
    }

    Outcome best(int start) {
        return search(start, ANY_END, false);
    }

    Outcome bestBetween(int start, int end) {
        return search(start, end, false);
    }

    private Outcome search(int start, int end, boolean anyWay) {
        requiredEnd = end;
        limit = end == ANY_END ? haystack.end : end;
        bestEnd = start;
        stack.clear();
        backReferences.unsetAll();
        boolean found = advance(program.start(), start);
        while (!stack.isEmpty() && !(found && anyWay) && !budget.isSpent()) {
            found = retreat(found);
        }
        way[Registers.MATCH_START] = start;
        return budget.isSpent() ? Outcome.GAVE_UP : found ? Outcome.MATCH : Outcome.NO_MATCH;
    }

    /** Goes forward by the first option of each choice, until the program matches or fails. */
    private boolean advance(Instruction from, int position) {
        Instruction instruction = from;
        int at = position;
        int steps = 0;
        while (at >= 0 && instruction.kind != Kind.MATCH) {
            Instruction next = instruction.next;
            switch (instruction.kind) {
                case CHARACTER -> at = take(instruction.set(), at);
                case ANCHOR -> at = haystack.isAt(instruction.assertion, at) ? at : -1;
                case SAVE -> push(WRITE, instruction, backReferences.set(instruction.register, at));
                case UNSET -> push(WRITE, instruction, backReferences.set(instruction.register, Registers.UNSET));
                case MEASURE -> push(WRITE, instruction, at);
                case BACK_REFERENCE -> {
                    int end = backReferences.take(instruction, at, bestEnd);
                    next = end == at ? instruction.other : next;
                    at = end;
                }
                case CHOICE -> {
                    if (backReferences.isRemembering()) {
                        int[] known = backReferences.recall(instruction, at);
                        if (known != null) {
                            System.arraycopy(known, 0, way, 0, known.length);
                            return known.length > 0;
                        }
                        push(REMEMBER, instruction, at);
                    }
                    next = instruction.isRun() ? instruction.other : next;
                    at = budget.allowsStack(stack.size()) ? choose(instruction, at) : -1;
                }
                case MATCH, FAIL -> at = -1;
            }
            instruction = next;
            steps++;
        }
        budget.spend(steps);
        if (at < 0 || (requiredEnd != ANY_END && at != requiredEnd)) {
            return false;
        }
        Arrays.fill(way, Registers.UNWRITTEN);
        way[Registers.MATCH_END] = at;
        bestEnd = Math.max(bestEnd, at);
        return true;
    }

    private int take(CharacterSet set, int at) {
        return at < limit && set.contains(haystack.characterAt(at)) ? haystack.next(at) : -1;
    }

    /** Takes the first option, which for a run is the whole of it, and gives the position that it leads to. */
    private int choose(Instruction choice, int at) {
        if (!choice.isRun()) {
            push(OTHER_OPTION, choice, at);
            return at;
        }
        int end = choice.next.set().span(haystack, at, limit);
        budget.spendOnBytes(end - at);
        if (end > at && runs.mayGiveBack(choice)) {
            stack.push(at);
            push(SHORTER_RUN, choice, end);
        }
        return end;
    }

    /** Undoes one frame. {@code found}, in and out, says whether {@link #way} holds a match from here on. */
    private boolean retreat(boolean found) {
        int frame = stack.pop();
        int value = stack.pop();
        Instruction instruction = program.instructions().get(frame >>> FRAME_BITS);
        switch (frame & ((1 << FRAME_BITS) - 1)) {
            case WRITE -> write(instruction, value, found);
            case OTHER_OPTION -> {
                return isSettled(instruction, found) || tryOption(instruction, value, found);
            }
            case SHORTER_RUN -> {
                return shortenRun(instruction, stack.pop(), value, found);
            }
            case COMPARE -> {
                stack.popAll(parked);
                if (!found || !Ranking.beats(instruction, way, parked)) {
                    System.arraycopy(parked, 0, way, 0, way.length);
                }
                return true;
            }
            default -> backReferences.remember(instruction, value, found ? way.clone() : new int[0]);
        }
        return found;
    }

    private void write(Instruction instruction, int value, boolean found) {
        boolean measure = instruction.kind == Kind.MEASURE;
        int written = measure ? value : backReferences.set(instruction.register, value);
        if (found && (measure || way[instruction.register] == Registers.UNWRITTEN)) {
            way[instruction.register] = written;
        }
    }

    private boolean shortenRun(Instruction run, int start, int end, boolean found) {
        if (isSettled(run, found)) {
            return true;
        }
        int shorter = runs.shorterEnd(run, start, end);
        budget.spendOnBytes(end - Math.max(shorter, start));
        if (shorter > start) {
            stack.push(start);
            push(SHORTER_RUN, run, shorter);
        }
        return shorter < 0 ? found : tryOption(run, shorter, found);
    }

    private boolean isSettled(Instruction choice, boolean found) {
        return found && Ranking.isUnbeatable(choice, way, limit);
    }

    private boolean tryOption(Instruction choice, int at, boolean found) {
        if (found) {
            stack.pushAll(way);
            push(COMPARE, choice, 0);
            budget.spendOnBytes(way.length);
        }
        return advance(choice.other, at);
    }

    private void push(int frame, Instruction instruction, int value) {
        stack.push(value);
        stack.push((instruction.id << FRAME_BITS) | frame);
    }
}
