package org.sedspec.grammar.tree.gnu;

import org.sedspec.grammar.tree.Modifier;

/** The flags that GNU sed adds. A list of them is in this order, with none twice. */
public enum GnuModifier implements Modifier {
    /** {@code I} after an address. On s it is the {@code i} of POSIX. */
    IGNORE_CASE,
    /** {@code M}, after an address or on s. */
    MULTILINE,
    /** A {@code p} that precedes the {@code e} of s, and so prints the command and not its output. */
    PRINT_COMMAND,
    /** The {@code e} flag of s. */
    EXECUTE
}
