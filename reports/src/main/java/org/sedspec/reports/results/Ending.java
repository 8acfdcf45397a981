package org.sedspec.reports.results;

/**
 * How the sed's process ended.
 *
 * @param number the exit status or the signal's number; 0 where there is neither
 */
public record Ending(Kind kind, int number) {
    private static final int SIGNAL_BASE = 128;
    private static final int LAST_SIGNAL = 31;

    /** Only {@link #EXITED} can satisfy a scenario, unless that names the signal or its status. */
    public enum Kind {
        EXITED,
        SIGNALLED,
        /** It left the report of a crash or, being a Java sed in this process, threw an exception. */
        CRASHED,
        TIMED_OUT,
        FLOODED,
        DAMAGED_DIRECTORY,
        UNSTEADY
    }

    /** A shell, and so any wrapper, reports death by a signal as a status above 128. */
    public static Ending ofStatus(int status) {
        boolean signalled = status > SIGNAL_BASE && status <= SIGNAL_BASE + LAST_SIGNAL;
        return signalled ? new Ending(Kind.SIGNALLED, status - SIGNAL_BASE) : new Ending(Kind.EXITED, status);
    }

    /** Whether the sed crashed, hung or wrote without end. None of these counts as refusing a script. */
    public boolean isBreakdown() {
        return kind != Kind.EXITED;
    }

    /** A phrase that follows "the sed". */
    public String describe() {
        return switch (kind) {
            case EXITED -> "exited with status " + number;
            case SIGNALLED -> "was killed by signal " + number;
            case CRASHED -> "crashed";
            case TIMED_OUT -> "did not end before the time-out";
            case FLOODED -> "wrote without end and was stopped";
            case DAMAGED_DIRECTORY -> "removed its directory or made it unreadable";
            case UNSTEADY -> "gave different results each time";
        };
    }
}
