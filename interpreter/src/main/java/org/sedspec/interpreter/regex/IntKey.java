package org.sedspec.interpreter.regex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An {@code int[]} as the key of a map. */
final class IntKey {
    final int[] values;

    IntKey(int[] values) {
        this.values = values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntKey key && Arrays.equals(values, key.values);
    }

    /** The values are small and close together, which {@link Arrays#hashCode(int[])} spreads badly. */
    @Override
    public int hashCode() {
        int hash = 0;
        for (int value : values) {
            hash = (hash + value) * 0x9E3779B1;
        }
        return hash;
    }
}
