package org.sedspec.interpreter.regex;

import java.util.Arrays;

/** The best match at each position of a text, from some position on. */
final class MatchTable {
    private final int from;

    /** By register, then by position. The match's start needs no column. */
    private final int[][] columns;

    MatchTable(int from, int end, int groups) {
        this.from = from;
        this.columns = new int[Registers.endOf(groups)][end - from + 1];
        Arrays.fill(columns[0], Registers.UNSET);
    }

    void put(int start, int[] way) {
        for (int i = 0; i < columns.length; i++) {
            columns[i][start - from] = way[Registers.MATCH_END + i];
        }
    }

    /** Copies the first match that starts at {@code at} or later into {@code match}, if there is one. */
    boolean find(int at, int[] match) {
        for (int start = at; start - from < columns[0].length; start++) {
            if (columns[0][start - from] != Registers.UNSET) {
                match[Registers.MATCH_START] = start;
                for (int i = 0; i < columns.length; i++) {
                    match[Registers.MATCH_END + i] = columns[i][start - from];
                }
                return true;
            }
        }
        return false;
    }
}
