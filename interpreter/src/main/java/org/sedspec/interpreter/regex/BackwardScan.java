package org.sedspec.interpreter.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sedspec.interpreter.regex.Instruction.Kind;

/**
 * Applies the POSIX rule in one pass from right to left, in time linear in the text. It is slow, but always linear: the other
 * engines fall back on it when they have spent their budget. It cannot follow a back-reference.
 *
 * <p>The best way on from an instruction depends only on the position, so it follows from the best ways one character
 * later. For {@code (a|ab)b?} on {@code ab}: at 2, the way on from {@code b?} is to skip it; at 1 it is to take the
 * {@code b}. At 0 the alternation looks both up, and its {@link Ranking} prefers the one in which it ends at 2.
 */
final class BackwardScan {
    private final Automaton program;
    private final Haystack haystack;

    /** The instructions, each after all that it leads to without taking a character. Indexes here are ranks. */
    private final List<Instruction> ordered = new ArrayList<>();

    private final int[] ranks;

    /** By id, the instructions that lead straight to each. */
    private final List<List<Instruction>> sources = new ArrayList<>();

    private Column here;
    private Column later;
    private int matchRank;

    /** The best ways on at one position, by rank; only the {@code live} ones hold. */
    private static final class Column {
        final BitSet live = new BitSet();
        final int[][] ways;

        Column(int size) {
            ways = new int[size][];
        }

        int @Nullable [] get(int rank) {
            return live.get(rank) ? ways[rank] : null;
        }

        void put(int rank, int[] way) {
            ways[rank] = way;
            live.set(rank);
        }
    }

    BackwardScan(Automaton program, Haystack haystack) {
        this.program = program;
        this.haystack = haystack;
        int size = program.instructions().size();
        this.ranks = new int[size];
        this.here = new Column(size);
        this.later = new Column(size);
        order();
    }

    /** The {@link Registers} of the best way to match just this text, which must be a match. */
    int[] bestBetween(int start, int end) {
        step(end, end, true);
        for (int at = end; at > start; ) {
            at = haystack.previous(at);
            step(at, end, false);
        }
        int[] way = Objects.requireNonNull(here.get(ranks[program.start().id])).clone();
        way[Registers.MATCH_START] = start;
        return way;
    }

    /** The best match at every position from {@code from} on. */
    MatchTable bestEverywhere(int from, boolean withGroups) {
        MatchTable table = new MatchTable(from, haystack.end, withGroups ? program.groups() : 0);
        for (int at = haystack.end; ; at = haystack.previous(at)) {
            step(at, haystack.end, true);
            int[] way = here.get(ranks[program.start().id]);
            if (way != null) {
                table.put(at, way);
            }
            if (at == from) {
                return table;
            }
        }
    }

    private void step(int at, int limit, boolean mayEndHere) {
        Interruption.check();
        Column spare = later;
        later = here;
        here = spare;
        here.live.clear();
        if (mayEndHere) {
            int[] way = new int[program.registers()];
            Arrays.fill(way, Registers.UNWRITTEN);
            way[Registers.MATCH_END] = at;
            here.put(matchRank, way);
        }
        if (at < limit) {
            takeCharacter(haystack.characterAt(at));
        }
        for (int rank = here.live.nextSetBit(0); rank >= 0; rank = here.live.nextSetBit(rank + 1)) {
            Instruction instruction = ordered.get(rank);
            int[] way = bestFrom(instruction, at);
            if (way == null) {
                here.live.clear(rank);
                continue;
            }
            here.ways[rank] = way;
            for (Instruction source : sources.get(instruction.id)) {
                if (source.kind != Kind.CHARACTER) {
                    here.live.set(ranks[source.id]);
                }
            }
        }
    }

    private void takeCharacter(int character) {
        for (int rank = later.live.nextSetBit(0); rank >= 0; rank = later.live.nextSetBit(rank + 1)) {
            for (Instruction source : sources.get(ordered.get(rank).id)) {
                if (source.kind == Kind.CHARACTER && source.set().contains(character)) {
                    here.put(ranks[source.id], later.ways[rank]);
                }
            }
        }
    }

    private int @Nullable [] bestFrom(Instruction instruction, int at) {
        if (instruction.kind == Kind.CHARACTER || instruction.kind == Kind.MATCH) {
            return here.ways[ranks[instruction.id]];
        }
        int[] way = here.get(ranks[instruction.next.id]);
        if (instruction.kind == Kind.CHOICE) {
            int[] other = here.get(ranks[instruction.other.id]);
            return way == null || (other != null && Ranking.beats(instruction, other, way)) ? other : way;
        }
        if (instruction.kind == Kind.ANCHOR) {
            return haystack.isAt(instruction.assertion, at) ? way : null;
        }
        if (way == null || (instruction.kind != Kind.MEASURE && way[instruction.register] != Registers.UNWRITTEN)) {
            return way;
        }
        // Other instructions may share the array.
        int[] changed = way.clone();
        changed[instruction.register] = instruction.kind == Kind.UNSET ? Registers.UNSET : at;
        return changed;
    }

    /** A topological sort; it exists because no loop goes round without taking a character. */
    private void order() {
        int[] waitingFor = new int[ranks.length];
        for (int id = 0; id < ranks.length; id++) {
            sources.add(new ArrayList<>(1));
        }
        for (Instruction instruction : program.instructions()) {
            Kind kind = instruction.kind;
            if (kind != Kind.MATCH && kind != Kind.FAIL) {
                sources.get(instruction.next.id).add(instruction);
            }
            if (kind == Kind.CHOICE) {
                sources.get(instruction.other.id).add(instruction);
            }
            if (kind == Kind.MATCH || kind == Kind.FAIL || kind == Kind.CHARACTER) {
                matchRank = kind == Kind.MATCH ? ordered.size() : matchRank;
                ordered.add(instruction);
            }
            waitingFor[instruction.id] = kind == Kind.CHOICE ? 2 : 1;
        }
        for (int rank = 0; rank < ordered.size(); rank++) {
            ranks[ordered.get(rank).id] = rank;
            for (Instruction source : sources.get(ordered.get(rank).id)) {
                if (source.kind != Kind.CHARACTER && --waitingFor[source.id] == 0) {
                    ordered.add(source);
                }
            }
        }
    }
}
