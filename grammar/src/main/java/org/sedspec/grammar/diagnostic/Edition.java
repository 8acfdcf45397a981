package org.sedspec.grammar.diagnostic;

/** An edition of POSIX. */
public enum Edition {
    POSIX_2017,
    POSIX_2024
}
