package org.sedspec.interpreter.cycle;

/** What a function has done: the clause that says so, a few words, and which space has changed. */
public record Effect(String clause, String words, Changed changed) {
    public enum Changed {
        NEITHER,
        PATTERN_SPACE,
        HOLD_SPACE,
        BOTH
    }

    public Effect(String clause, String words) {
        this(clause, words, Changed.NEITHER);
    }
}
