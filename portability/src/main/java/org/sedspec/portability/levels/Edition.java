package org.sedspec.portability.levels;

/** An edition of POSIX. */
public enum Edition {
    POSIX_2017,
    POSIX_2024
}
