package org.sedspec.features.steps;

import org.sedspec.features.bytes.Bytes;

/**
 * One thing that must hold after the run.
 *
 * @param file the file's name for the checks on a file, else empty
 * @param value the bytes to compare with, for the checks that have some, else empty
 */
public record Expectation(Check check, Bytes file, Bytes value) {
    /** The kinds of expectation. */
    public enum Check {
        OUTPUT_IS,
        OUTPUT_IS_NOT_EMPTY,
        OUTPUT_CONTAINS,
        /** The output is the value once each backslash-newline pair is taken out. */
        UNFOLDED_OUTPUT_IS,
        /** The output holds a backslash-newline pair. */
        OUTPUT_IS_FOLDED,
        FILE_HOLDS,
        FILE_IS_ABSENT,
        /** Every file is a given one or is named by an expectation, or is a directory above one of them. */
        NO_OTHER_FILES,
        UNREAD_INPUT_IS,
        SUCCEEDS,
        /** A non-zero status that is no death by signal, and something on standard error. */
        FAILS_WITH_DIAGNOSTIC,
        /** The three quote marks count as the same. */
        DIAGNOSTIC_CONTAINS,
        STDERR_IS_EMPTY,
        STDERR_IS_NOT_EMPTY,
        STDERR_IS,
        /** The value is the status in decimal. */
        STATUS_IS,
        /** The value is the name of a {@link Signal}. */
        ENDS_BY_SIGNAL,
        /** The value is the permission bits, as three octal digits. */
        MODE_IS,
        /** The file is a symbolic link that holds the value. */
        LINKS_TO,
        /** The value is another name of the same regular file. */
        SAME_FILE,
        /** The value names another regular file. */
        DIFFERENT_FILE;

        /** Whether it checks how the sed ended: its status or its signal. */
        public boolean isOfEnding() {
            return this == SUCCEEDS || this == FAILS_WITH_DIAGNOSTIC || this == STATUS_IS || this == ENDS_BY_SIGNAL;
        }

        /** Whether it checks a file's content or absence, or a link's target. */
        boolean isOfContent() {
            return this == FILE_HOLDS || this == FILE_IS_ABSENT || this == LINKS_TO;
        }
    }

    public static Expectation of(Check check) {
        return of(check, Bytes.EMPTY);
    }

    public static Expectation of(Check check, Bytes value) {
        return new Expectation(check, Bytes.EMPTY, value);
    }
}
