package org.sedspec.reports.results;

/**
 * How the sed's process ended.
 *
 * @param number the exit status or the signal's number; 0 for the other kinds
 */
public record Ending(Kind kind, int number) {

    /** Only {@link #EXITED} can satisfy a scenario. */
    public enum Kind {
        EXITED,
        SIGNALLED,
        /** A Java sed in this process threw an exception. */
        CRASHED,
        TIMED_OUT,
        FLOODED,
        DAMAGED_DIRECTORY,
        UNSTEADY
    }

    /** A phrase that follows "the sed". */
    public String describe() {
        return switch (kind) {
            case EXITED -> "exited with status " + number;
            case SIGNALLED -> "was killed by signal " + number;
            case CRASHED -> "threw an exception";
            case TIMED_OUT -> "did not end before the time-out";
            case FLOODED -> "wrote without end and was stopped";
            case DAMAGED_DIRECTORY -> "removed its directory or made it unreadable";
            case UNSTEADY -> "gave different results each time";
        };
    }
}
