package org.sedspec.interpreter.trace;

/** What a function has done: the clause that says so, a few words, and which space has changed. */
record Effect(String clause, String words, Changed changed) {
    enum Changed {
        NEITHER,
        PATTERN_SPACE,
        HOLD_SPACE,
        BOTH
    }

    Effect(String clause, String words) {
        this(clause, words, Changed.NEITHER);
    }
}
