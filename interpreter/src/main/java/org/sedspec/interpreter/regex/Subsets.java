package org.sedspec.interpreter.regex;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The subset construction, one step at a time. A state of a {@link Dfa} is the ids of the instructions that the last
 * character led to, in order, followed by what kind of {@link Neighbour} that character was.
 *
 * <p>A back-reference is taken to match any text. With one, the automaton can only rule a match out.
 */
final class Subsets {
    /** What the automaton is to report. */
    enum Goal {
        /** Each end of a match that starts where the scan does. */
        ENDS,
        /** The first end of any match, wherever it starts; but the scan stops where no match is under way. */
        ANY_MATCH
    }

    /**
     * @param matched whether a match ends before the character
     * @param target null if there is nothing more to report
     */
    record Step(boolean matched, @Nullable IntKey target) {}

    private static final int NO_CHARACTER = -1;

    private final Automaton program;
    private final Goal goal;
    private final boolean looksAtNeighbours;
    private final IntStack pending = new IntStack();
    private final IntStack reached = new IntStack();
    private final BitSet seen = new BitSet();
    private final BitSet targets = new BitSet();

    Subsets(Automaton program, Goal goal) {
        this.program = program;
        this.goal = goal;
        boolean looks = false;
        for (Instruction instruction : program.instructions()) {
            looks |= !instruction.assertion.isEdge();
        }
        this.looksAtNeighbours = looks;
    }

    /** If not, {@link Neighbour#OTHER} stands for every character, which saves states. */
    boolean looksAtNeighbours() {
        return looksAtNeighbours;
    }

    IntKey start(Neighbour before) {
        return new IntKey(new int[] {program.start().id, before.index});
    }

    Step finish(IntKey state) {
        return new Step(follow(state, Neighbour.EDGE, NO_CHARACTER), null);
    }

    Step step(IntKey state, int character) {
        Neighbour after = looksAtNeighbours ? Neighbour.of(character, program.encoding()) : Neighbour.OTHER;
        boolean matched = follow(state, after, character);
        if (targets.isEmpty() || (matched && goal == Goal.ANY_MATCH)) {
            return new Step(matched, null);
        }
        if (goal == Goal.ANY_MATCH) {
            targets.set(program.start().id);
        }
        reached.clear();
        for (int id = targets.nextSetBit(0); id >= 0; id = targets.nextSetBit(id + 1)) {
            reached.push(id);
        }
        reached.push(after.index);
        return new Step(matched, new IntKey(reached.toArray()));
    }

    /** Fills {@link #targets} with where the character leads, and says whether a match ends before it. */
    private boolean follow(IntKey state, Neighbour after, int character) {
        seen.clear();
        targets.clear();
        pending.pushAll(state.values);
        Neighbour before = Neighbour.BY_INDEX.get(pending.pop());
        boolean matched = false;
        while (!pending.isEmpty()) {
            Instruction instruction = program.instructions().get(pending.pop());
            if (seen.get(instruction.id)) {
                continue;
            }
            seen.set(instruction.id);
            switch (instruction.kind) {
                case CHARACTER -> {
                    if (character != NO_CHARACTER && instruction.set().contains(character)) {
                        targets.set(instruction.next.id);
                    }
                }
                case ANCHOR -> {
                    if (instruction.assertion.holds(before, after)) {
                        pending.push(instruction.next.id);
                    }
                }
                case CHOICE, BACK_REFERENCE -> {
                    pending.push(instruction.next.id);
                    pending.push(instruction.other.id);
                    if (instruction.kind == Instruction.Kind.BACK_REFERENCE) {
                        targets.set(instruction.id);
                    }
                }
                case SAVE, UNSET, MEASURE -> pending.push(instruction.next.id);
                case MATCH, FAIL -> matched |= instruction.kind == Instruction.Kind.MATCH;
            }
        }
        return matched;
    }
}
