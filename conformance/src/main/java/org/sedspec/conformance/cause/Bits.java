package org.sedspec.conformance.cause;

import java.util.BitSet;

/** A set of scenarios by number, which never changes once it is filled. Unlike a BitSet it counts an overlap with no copy. */
final class Bits {

    private final long[] words;

    Bits(int room) {
        this(new long[(room + 63) / 64]);
    }

    private Bits(long[] words) {
        this.words = words;
    }

    void add(int number) {
        words[number >> 6] |= 1L << number;
    }

    boolean has(int number) {
        return (words[number >> 6] & 1L << number) != 0;
    }

    int size() {
        return overlap(this);
    }

    int overlap(Bits other) {
        int count = 0;
        for (int at = 0; at < words.length; at++) {
            long both = words[at] & other.words[at];
            count += both == 0 ? 0 : Long.bitCount(both);
        }
        return count;
    }

    Bits and(Bits other) {
        long[] result = words.clone();
        for (int at = 0; at < result.length; at++) {
            result[at] &= other.words[at];
        }
        return new Bits(result);
    }

    Bits or(Bits other) {
        long[] result = words.clone();
        for (int at = 0; at < result.length; at++) {
            result[at] |= other.words[at];
        }
        return new Bits(result);
    }

    Bits without(Bits other) {
        long[] result = words.clone();
        for (int at = 0; at < result.length; at++) {
            result[at] &= ~other.words[at];
        }
        return new Bits(result);
    }

    int[] numbers() {
        return BitSet.valueOf(words).stream().toArray();
    }
}
