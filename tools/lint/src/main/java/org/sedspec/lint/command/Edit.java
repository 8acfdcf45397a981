package org.sedspec.lint.command;

import org.sedspec.grammar.outline.Span;

/** A change to a {@link JoinedScript}: {@code text} in place of what lies from {@code start} up to {@code end}. */
public record Edit(int start, int end, String text) implements Comparable<Edit> {
    public static Edit insert(int at, String text) {
        return new Edit(at, at, text);
    }

    public static Edit replace(Span span, String text) {
        return new Edit(span.start(), span.end(), text);
    }

    @Override
    public int compareTo(Edit other) {
        return start == other.start ? Integer.compare(end, other.end) : Integer.compare(start, other.start);
    }
}
