package org.sedspec.interpreter.macos;

import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.interpreter.regex.Matcher;

/**
 * Clause macos.departures.word-start-after-match: each search after the first takes the rest of the text for the whole,
 * so that no anchor sees what went before. Only {@code ^} is kept from matching there.
 */
final class RestartingMatcher extends Matcher {
    private final Matcher later;
    private final Encoding encoding;
    private byte[] text = {};
    private int textEnd;

    /** Where the match before the present one ended; -1 if there was none. */
    private int previousEnd = -1;

    RestartingMatcher(Pattern pattern, Encoding encoding) {
        super(pattern, encoding);
        this.later = Matcher.compile(Anchors.without(Regex.Anchor.START, pattern), encoding, false);
        this.encoding = encoding;
    }

    @Override
    public boolean find(byte[] searched, int start, int end) {
        text = searched;
        textEnd = end;
        previousEnd = -1;
        return super.find(searched, start, end);
    }

    @Override
    public boolean findNext() {
        int end = end();
        if (end == textEnd) {
            return false;
        }
        int from = start() == end ? end + encoding.length(text, end, textEnd) : end;
        previousEnd = end;
        return later.find(text, from, textEnd);
    }

    @Override
    public boolean isEmptyAfterPrevious() {
        return end() == previousEnd;
    }

    private boolean isFirst() {
        return previousEnd == -1;
    }

    @Override
    public int start() {
        return isFirst() ? super.start() : later.start();
    }

    @Override
    public int end() {
        return isFirst() ? super.end() : later.end();
    }

    @Override
    public int start(int group) {
        return isFirst() ? super.start(group) : later.start(group);
    }

    @Override
    public int end(int group) {
        return isFirst() ? super.end(group) : later.end(group);
    }
}
