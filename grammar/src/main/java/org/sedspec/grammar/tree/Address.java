package org.sedspec.grammar.tree;

/** Selects pattern spaces. */
public sealed interface Address {
    /** A number too large for a {@code long} is {@link Long#MAX_VALUE}. */
    record Line(long number) implements Address {}

    /** {@code $}. */
    record LastLine() implements Address {}

    record Context(Pattern pattern) implements Address {}
}
