package org.sedspec.interpreter.regex;

import java.util.Arrays;

/** A stack of {@code int}s that keeps its memory from one search to the next. */
final class IntStack {
    private int[] values = new int[32];
    private int size;

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    void push(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    int pop() {
        return values[--size];
    }

    void pushAll(int[] row) {
        for (int value : row) {
            push(value);
        }
    }

    /** Undoes {@link #pushAll}. */
    void popAll(int[] row) {
        size -= row.length;
        System.arraycopy(values, size, row, 0, row.length);
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
