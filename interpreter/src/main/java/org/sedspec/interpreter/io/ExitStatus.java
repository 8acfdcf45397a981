package org.sedspec.interpreter.io;

/** How a run ends. POSIX asks only for zero and non-zero. Each reason is one instance, even if two share a code. */
public final class ExitStatus {
    /** Clause status.success: nothing went wrong. */
    public static final ExitStatus SUCCESS = new ExitStatus(0);
    /** Clauses error.unknown-option, error.missing-argument, error.malformed-script: the call itself is wrong. */
    public static final ExitStatus BAD_SCRIPT_OR_USAGE = new ExitStatus(1);
    /** Clause error.unreadable-input: an input file was passed over. */
    public static final ExitStatus UNREADABLE_INPUT = new ExitStatus(2);

    public static final ExitStatus STRICT_REFUSAL = new ExitStatus(3);
    /** Clauses error.unwritable-output, error.unwritable-file: a write failed. Also a limit that was passed. */
    public static final ExitStatus CANNOT_CONTINUE = new ExitStatus(4);
    /** What a shell reports for a death by SIGINT. */
    public static final ExitStatus INTERRUPTED = new ExitStatus(130);
    /** What a shell reports for a death by SIGPIPE. */
    public static final ExitStatus CLOSED_PIPE = new ExitStatus(141);

    private final int code;

    private ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    /** The status that a script asks for as it quits. */
    public static ExitStatus requested(int code) {
        return code == 0 ? SUCCESS : new ExitStatus(code);
    }

    @Override
    public String toString() {
        return "status " + code;
    }
}
