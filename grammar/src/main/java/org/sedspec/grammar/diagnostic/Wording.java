package org.sedspec.grammar.diagnostic;

/** Whose words an error is put in. */
public enum Wording {
    POSIX,
    /** The DIAGNOSTICS section of the psed page. */
    PSED
}
