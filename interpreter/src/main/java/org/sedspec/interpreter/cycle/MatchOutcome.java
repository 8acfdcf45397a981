package org.sedspec.interpreter.cycle;

/** What an s command does with one match. */
public enum MatchOutcome {
    REPLACED,
    /** It comes before the occurrence that the number flag names. */
    COUNTED,
    /** It is empty and touches the match before it. */
    IGNORED
}
