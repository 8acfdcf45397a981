package org.sedspec.interpreter.io;

/** Ends a run early. The message is a diagnostic less the program's name, or empty for a quiet end. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ExitStatus status;
    private final String diagnostic;

    public Failure(ExitStatus status, String diagnostic) {
        super(diagnostic, null, false, false);
        this.status = status;
        this.diagnostic = diagnostic;
    }

    /** Ends the run if its thread has been interrupted, and leaves the thread interrupted. */
    public static void ifInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new Failure(ExitStatus.INTERRUPTED, "");
        }
    }

    public ExitStatus status() {
        return status;
    }

    public String diagnostic() {
        return diagnostic;
    }
}
