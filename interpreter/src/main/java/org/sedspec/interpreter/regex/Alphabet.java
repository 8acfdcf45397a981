package org.sedspec.interpreter.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.grammar.source.Encoding;

/**
 * Sorts characters, as they turn up, into the columns of a {@link Dfa}'s table. Characters that a program cannot tell
 * apart share a column: {@code [a-z]*q} needs one for {@code q}, one for the other lower-case letters, and three for the
 * rest, since an anchor may ask which kind of {@link Neighbour} they are.
 */
final class Alphabet {
    /** The column of a byte that has not been sorted, or that is not a character by itself. It stays empty. */
    static final int UNSORTED = 0;

    static final int END_OF_TEXT = 1;
    private static final int PAGE = CharacterSet.BYTE_VALUES;

    final int[] byteColumns = new int[PAGE];

    private final Automaton program;
    private final Map<BitSet, Integer> columns = new HashMap<>();
    private final List<Integer> samples = new ArrayList<>(List.of(0, 0));

    /** The columns of all other characters, in pages that are made on first use. */
    private int[][] pages = new int[0][];

    Alphabet(Automaton program) {
        this.program = program;
    }

    int columnOf(int character) {
        boolean plain = character < 0x80 || program.encoding() == Encoding.SINGLE_BYTE;
        int[] page = plain ? byteColumns : pageOf(character);
        if (page[character % PAGE] == UNSORTED) {
            page[character % PAGE] = sort(character);
        }
        return page[character % PAGE];
    }

    /** A character in that column. */
    int sample(int column) {
        return samples.get(column);
    }

    int size() {
        return samples.size();
    }

    private int[] pageOf(int character) {
        if (pages.length == 0) {
            pages = new int[Character.MAX_CODE_POINT / PAGE + 1][];
        }
        if (pages[character / PAGE] == null) {
            pages[character / PAGE] = new int[PAGE];
        }
        return pages[character / PAGE];
    }

    private int sort(int character) {
        List<CharacterSet> sets = program.sets();
        BitSet answers = new BitSet();
        for (int i = 0; i < sets.size(); i++) {
            answers.set(i, sets.get(i).contains(character));
        }
        answers.set(sets.size() + Neighbour.of(character, program.encoding()).index);
        Integer known = columns.putIfAbsent(answers, samples.size());
        if (known != null) {
            return known;
        }
        samples.add(character);
        return samples.size() - 1;
    }
}
