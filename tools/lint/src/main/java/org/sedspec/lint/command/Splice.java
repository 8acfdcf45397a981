package org.sedspec.lint.command;

/** A change to a {@link JoinedScript}: {@code text} in place of what lies from {@code start} up to {@code end}. */
public record Splice(int start, int end, String text) implements Comparable<Splice> {
    public static Splice insert(int at, String text) {
        return new Splice(at, at, text);
    }

    @Override
    public int compareTo(Splice other) {
        return start == other.start ? Integer.compare(end, other.end) : Integer.compare(start, other.start);
    }
}
