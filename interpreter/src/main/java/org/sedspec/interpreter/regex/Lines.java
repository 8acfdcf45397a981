package org.sedspec.interpreter.regex;

/** Whether a RE sees lines inside the text: GNU's {@code M} flag, and what it becomes under {@code -z}. */
public enum Lines {
    /** A newline is a character like any other. */
    IGNORED,

    /**
     * {@code ^} and {@code $} also match after and before each newline, which neither a period nor a non-matching list
     * takes. Anything else that names a newline does, so a match may cross lines.
     */
    BY_NEWLINE,

    /**
     * Each part between NULs is searched as a text of its own, so all the anchors of the edges match at its ends. A
     * period and a non-matching list still take no newline.
     */
    BY_NUL
}
