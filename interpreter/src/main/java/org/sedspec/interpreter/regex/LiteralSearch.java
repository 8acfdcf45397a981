package org.sedspec.interpreter.regex;

/** For an RE that is only ordinary characters, with no group. */
final class LiteralSearch implements Search {
    private final RequiredText text;
    private final Haystack haystack;

    LiteralSearch(RequiredText text, Haystack haystack) {
        this.text = text;
        this.haystack = haystack;
    }

    @Override
    public boolean test() {
        return text.indexIn(haystack, haystack.start) >= 0;
    }

    @Override
    public void begin() {
        // Nothing is carried from one match to the next.
    }

    @Override
    public boolean find(int from, int[] match) {
        int start = text.indexIn(haystack, from);
        match[Registers.MATCH_START] = start;
        match[Registers.MATCH_END] = start + text.length();
        return start >= 0;
    }

    @Override
    public void findGroups(int[] match) {
        // There are none.
    }
}
