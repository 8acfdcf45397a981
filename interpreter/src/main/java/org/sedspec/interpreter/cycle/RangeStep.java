package org.sedspec.interpreter.cycle;

/** Where a pattern space lies with respect to a range. */
public enum RangeStep {
    OUTSIDE,
    FIRST,
    INSIDE,
    LAST,
    /** The second address is a number no greater than that of the first line. */
    ONLY,
    /** The range was open, but its last line went by while control was elsewhere. */
    PAST_THE_END;

    public boolean selects() {
        return this != OUTSIDE && this != PAST_THE_END;
    }

    public boolean leavesOpen() {
        return this == FIRST || this == INSIDE;
    }
}
