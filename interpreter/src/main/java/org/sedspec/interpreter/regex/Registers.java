package org.sedspec.interpreter.regex;

/**
 * The layout of the {@code int[]} that describes one way to match: the start and end of group 0 (the whole match), of
 * group 1 and so on, then the ends that a {@link Ranking} compares.
 *
 * <p>The engines fill it from the end of the match backwards, so the first value written for a group is its last round.
 */
final class Registers {
    static final int UNSET = -1;
    static final int UNWRITTEN = -2;
    static final int MATCH_START = 0;
    static final int MATCH_END = 1;

    private Registers() {}

    static int startOf(int group) {
        return 2 * group;
    }

    static int endOf(int group) {
        return 2 * group + 1;
    }
}
