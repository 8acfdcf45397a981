package org.sedspec.reference.io;

/** How a run ends. POSIX asks only for zero and non-zero. */
public enum ExitStatus {
    /** Clause status.success: nothing went wrong. */
    SUCCESS(0),
    /** Clauses error.unknown-option, error.missing-argument, error.malformed-script: the call itself is wrong. */
    BAD_SCRIPT_OR_USAGE(1),
    /** Clause error.unreadable-input: an input file was passed over. */
    UNREADABLE_INPUT(2),
    STRICT_REFUSAL(3),
    /** Clauses error.unwritable-output, error.unwritable-file: a write failed. Also a limit that was passed. */
    CANNOT_CONTINUE(4),
    /** What a shell reports for a death by SIGINT. */
    INTERRUPTED(130),
    /** What a shell reports for a death by SIGPIPE. */
    CLOSED_PIPE(141);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
