package org.sedspec.grammar.tree;

import java.util.List;

/** Selects pattern spaces. */
public sealed interface Address {
    /** A number too large for a {@code long} is {@link Long#MAX_VALUE}. */
    record Line(long number) implements Address {}

    /** {@code $}. */
    record LastLine() implements Address {}

    record Context(Pattern pattern, List<Modifier> modifiers) implements Address {
        public Context {
            modifiers = List.copyOf(modifiers);
        }

        public Context(Pattern pattern) {
            this(pattern, List.of());
        }
    }

    /** An address that a dialect adds. */
    non-sealed interface Extension extends Address {}
}
