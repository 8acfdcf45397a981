package org.sedspec.interpreter.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A deterministic automaton that is built only as far as the text needs it. It finds where matches end, at one table
 * look-up a byte, and knows nothing of groups.
 *
 * <p>An entry of the table holds the next state's row and, in its lowest bit, whether a match ends <em>before</em> the
 * character: only then is it known whether an anchor there holds. For {@code ab*} on {@code abc}, the entries for
 * {@code b} and {@code c} have the bit, and the one for {@code c} leads to the dead state.
 *
 * <p>When the table outgrows its allowance it is emptied and the scan goes on, so memory is bounded and time is at
 * worst the length of the text times the size of the program.
 */
final class Dfa {
    private static final int INTS_PER_STATE = 24;
    private static final int UNKNOWN = -1;
    private static final int DEAD = 0;

    private final Alphabet alphabet;
    private final Subsets subsets;
    private final int allowance;
    private final Map<IntKey, Integer> rows = new HashMap<>();
    private final List<IntKey> states = new ArrayList<>();
    private final int[] startRows = new int[Neighbour.BY_INDEX.size()];
    private int[] table = new int[0];
    private int width;
    private int used;
    private int stoppedAt;

    Dfa(Automaton program, Subsets.Goal goal) {
        this.alphabet = new Alphabet(program);
        this.subsets = new Subsets(program, goal);
        this.allowance = program.limits().dfaInts();
        empty();
    }

    /** The last position at which the automaton, started at {@code from}, reports a match; or -1. */
    int scan(Haystack haystack, int from) {
        int row = startRow(
                subsets.looksAtNeighbours() || from == haystack.start ? haystack.before(from) : Neighbour.OTHER);
        byte[] text = haystack.bytes;
        int end = haystack.end;
        int[] columns = alphabet.byteColumns;
        int[] entries = table;
        int matchEnd = -1;
        int at = from;
        while (at < end) {
            int entry = entries[row + columns[text[at] & 0xFF]];
            int next = at + 1;
            if (entry == UNKNOWN) {
                entry = entry(row, alphabet.columnOf(haystack.characterAt(at)));
                entries = table;
                next = haystack.next(at);
            }
            if ((entry & 1) != 0) {
                matchEnd = at;
            }
            row = entry >> 1;
            if (row == DEAD) {
                stoppedAt = at;
                return matchEnd;
            }
            at = next;
        }
        stoppedAt = end;
        return (entry(row, Alphabet.END_OF_TEXT) & 1) != 0 ? end : matchEnd;
    }

    /** How far the last scan had to read. */
    int stoppedAt() {
        return stoppedAt;
    }

    private int startRow(Neighbour before) {
        if (startRows[before.index] == DEAD) {
            startRows[before.index] = rowOf(subsets.start(before));
        }
        return startRows[before.index];
    }

    private int entry(int row, int column) {
        return column < width && table[row + column] != UNKNOWN ? table[row + column] : build(row, column);
    }

    private int build(int row, int column) {
        IntKey state = states.get(row / width - 1);
        int source = row;
        if (column >= width || used > allowance) {
            empty();
            source = rowOf(state);
        }
        Subsets.Step step =
                column == Alphabet.END_OF_TEXT ? subsets.finish(state) : subsets.step(state, alphabet.sample(column));
        IntKey target = step.target();
        int entry = (target == null ? DEAD : rowOf(target) << 1) | (step.matched() ? 1 : 0);
        table[source + column] = entry;
        Interruption.check();
        return entry;
    }

    private int rowOf(IntKey state) {
        Integer known = rows.get(state);
        if (known != null) {
            return known;
        }
        states.add(state);
        int row = states.size() * width;
        if (row + width > table.length) {
            table = Arrays.copyOf(table, 2 * (row + width));
        }
        Arrays.fill(table, row, row + width, UNKNOWN);
        rows.put(state, row);
        used += width + state.values.length + INTS_PER_STATE;
        return row;
    }

    /** The new rows have room to spare, since each column that does not fit means emptying the table again. */
    private void empty() {
        rows.clear();
        states.clear();
        Arrays.fill(startRows, DEAD);
        width = alphabet.size() + alphabet.size() / 2 + 6;
        used = 0;
    }
}
