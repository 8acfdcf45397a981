package org.sedspec.interpreter.regex;

/** A plan for searching with one kind of RE. It reads the {@link Haystack} that it was made with. */
sealed interface Search permits LiteralSearch, LinearSearch, BackReferenceSearch {
    /** Whether the text holds a match. */
    boolean test();

    /** Must be called before the first {@link #find} in a text. */
    void begin();

    /**
     * Clause match.leftmost: puts the start and end of the first match from {@code from} on into the {@link Registers}
     * of {@code match}, if there is one.
     */
    boolean find(int from, int[] match);

    /** Adds the groups to the match that was found last. */
    void findGroups(int[] match);
}
