package org.sedspec.conformance.cause;

import java.util.BitSet;
import java.util.stream.IntStream;

/** A set of scenarios by number, which never changes once it is filled. Unlike a BitSet, it counts an overlap without copying. */
final class ScenarioSet {

    private final long[] words;

    ScenarioSet(int capacity) {
        this(new long[(capacity + 63) / 64]);
    }

    private ScenarioSet(long[] words) {
        this.words = words;
    }

    static ScenarioSet all(int count) {
        ScenarioSet all = new ScenarioSet(count);
        IntStream.range(0, count).forEach(all::add);
        return all;
    }

    void add(int number) {
        words[number >> 6] |= 1L << number;
    }

    int size() {
        return overlap(this);
    }

    int overlap(ScenarioSet other) {
        int count = 0;
        for (int at = 0; at < words.length; at++) {
            long both = words[at] & other.words[at];
            count += both == 0 ? 0 : Long.bitCount(both);
        }
        return count;
    }

    ScenarioSet and(ScenarioSet other) {
        long[] result = words.clone();
        for (int at = 0; at < result.length; at++) {
            result[at] &= other.words[at];
        }
        return new ScenarioSet(result);
    }

    ScenarioSet or(ScenarioSet other) {
        long[] result = words.clone();
        for (int at = 0; at < result.length; at++) {
            result[at] |= other.words[at];
        }
        return new ScenarioSet(result);
    }

    ScenarioSet without(ScenarioSet other) {
        long[] result = words.clone();
        for (int at = 0; at < result.length; at++) {
            result[at] &= ~other.words[at];
        }
        return new ScenarioSet(result);
    }

    int[] numbers() {
        return BitSet.valueOf(words).stream().toArray();
    }
}
