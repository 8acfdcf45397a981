package org.sedspec.grammar.tree.gnu;

import org.sedspec.grammar.tree.Address;

/** The addresses that GNU sed adds. Line 0, in {@code 0,/RE/} and {@code 0r}, is a plain {@link Address.Line}. */
public sealed interface GnuAddress extends Address.Extension {
    /** {@code first~step}. The step is positive: {@code first~0} is a plain line number. */
    record EveryNth(long first, long step) implements GnuAddress {}

    /** {@code +count}, only as a second address. */
    record Following(long count) implements GnuAddress {}

    /** {@code ~factor}, only as a second address. */
    record UpToMultiple(long factor) implements GnuAddress {}
}
