package org.sedspec.interpreter.regex;

import java.util.List;
import org.sedspec.grammar.source.Encoding;

/**
 * A compiled RE: a non-deterministic automaton in which every loop takes at least one character.
 *
 * @param sets each distinct set that the instructions use
 * @param groups the number of the last group that is recorded
 * @param referencedGroups a bit for each group that a back-reference names
 * @param registers the length of the array that describes a match
 * @param shortest no match has fewer bytes
 * @param minimal whether there is a minimal repetition, so that the match need not be the longest
 */
record Automaton(
        Instruction start,
        List<Instruction> instructions,
        List<CharacterSet> sets,
        int groups,
        int referencedGroups,
        int registers,
        int shortest,
        boolean minimal,
        Encoding encoding,
        boolean ignoreCase,
        SearchLimits limits) {

    /** Whether no subpattern is measured, so that the first way that a {@link Backtracker} finds is the best. */
    boolean firstWayIsBest() {
        return registers == Registers.endOf(groups) + 1;
    }
}
