package org.sedspec.grammar.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One part of a script as the grammar read it, with the parts inside it. Only skipped blanks belong to no leaf.
 *
 * <pre>
 * 2!s/a\+/[&amp;]/g    COMMAND
 *                    ADDRESS(NUMBER) NEGATION VERB DELIMITER REGEX(CHARACTERS REPETITION)
 *                    DELIMITER REPLACEMENT(CHARACTERS WHOLE_MATCH CHARACTERS) DELIMITER FLAG
 * </pre>
 */
public final class Span {
    /** What a part is. That depends on the dialect: {@code \+} is a repetition in one, and an escape in another. */
    public enum Kind {
        /** Holds commands, separators and comments. */
        SCRIPT,
        /** A block holds its commands too, between its verb, which is the opening brace, and its closing brace. */
        COMMAND,
        /** A newline or a semicolon; or the blank that ends a label in GNU sed. */
        SEPARATOR,
        COMMENT,
        CLOSE_BRACE,
        ADDRESS,
        NUMBER,
        /** The comma between addresses, or a {@code $}, {@code ~} or {@code +} in one. */
        SIGN,
        NEGATION,
        VERB,
        /** The first of an address such as {@code \,a,} includes its backslash. */
        DELIMITER,
        /** A letter or the number after an s, or a letter after an address. */
        FLAG,
        LABEL,
        FILE_NAME,
        /** The backslash after a, c or i, with the newline if one follows. */
        TEXT_START,
        TEXT,
        /** One of the two strings of y. */
        STRING,
        REPLACEMENT,
        /** The {@code &} of a replacement. */
        WHOLE_MATCH,
        /** What stands between two delimiters. It has no parts if it is empty, or if an error came before it was read. */
        REGEX,
        /** A run of characters that stand for themselves; in an RE, a single one. */
        CHARACTERS,
        ESCAPED_DELIMITER,
        /** A backslash and what it applies to, where no other kind fits: {@code \.}, {@code \w}, {@code \x41}. */
        ESCAPE,
        /** In an RE or a replacement. */
        BACK_REFERENCE,
        ANY_CHARACTER,
        /** {@code ^} or {@code $} where it anchors, or a word bracket. The likes of {@code \b} are escapes. */
        ANCHOR,
        /** A star, a plus, a question mark or a whole interval. It follows what it repeats. */
        REPETITION,
        /** The question mark that makes a repetition minimal. */
        MINIMAL,
        /** What parts two alternatives. */
        BAR,
        GROUP,
        BRACKET,
        /** The first part of a group or a bracket expression; it includes the circumflex of a non-matching list. */
        OPEN,
        /** The last part of a group or a bracket expression. */
        CLOSE,
        /** Holds its two ends, with a sign between them. */
        RANGE,
        CHARACTER_CLASS,
        EQUIVALENCE_CLASS,
        COLLATING_SYMBOL
    }

    private final Kind kind;
    private final String script;
    private final int start;
    private final int end;
    private final List<Span> children;
    private @Nullable Span parent;
    private int index;

    /** The span becomes the parent of the children, which must have no other. */
    public Span(Kind kind, String script, int start, int end, List<Span> children) {
        this.kind = kind;
        this.script = script;
        this.start = start;
        this.end = end;
        this.children = List.copyOf(children);
        for (int at = 0; at < children.size(); at++) {
            children.get(at).parent = this;
            children.get(at).index = at;
        }
    }

    public Kind kind() {
        return kind;
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    /** Whether it is of that kind and is spelt just so. */
    public boolean is(Kind other, String spelling) {
        return kind == other && end - start == spelling.length() && script.startsWith(spelling, start);
    }

    /** An index into {@link Outline#text}. */
    public int start() {
        return start;
    }

    /** The index just after it. */
    public int end() {
        return end;
    }

    /** Its spelling. */
    public String text() {
        return script.substring(start, end);
    }

    public List<Span> children() {
        return children;
    }

    public List<Span> children(Kind wanted) {
        return children.stream().filter(child -> child.is(wanted)).toList();
    }

    /** The first child of that kind. */
    public Optional<Span> child(Kind wanted) {
        return children.stream().filter(child -> child.is(wanted)).findFirst();
    }

    /** Itself and all that it holds, in the order of the text. */
    public Stream<Span> all() {
        List<Span> all = new ArrayList<>();
        collect(all);
        return all.stream();
    }

    public Stream<Span> all(Kind wanted) {
        return all().filter(span -> span.is(wanted));
    }

    private void collect(List<Span> all) {
        all.add(this);
        for (Span child : children) {
            child.collect(all);
        }
    }

    public Optional<Span> parent() {
        return Optional.ofNullable(parent);
    }

    /** The nearest span of that kind that is this one or holds it. */
    public Optional<Span> enclosing(Kind wanted) {
        Span span = this;
        while (span != null && !span.is(wanted)) {
            span = span.parent;
        }
        return Optional.ofNullable(span);
    }

    /** The part before it in the same parent. */
    public Optional<Span> previous() {
        return sibling(index - 1);
    }

    /** The part after it in the same parent. */
    public Optional<Span> next() {
        return sibling(index + 1);
    }

    private Optional<Span> sibling(int at) {
        return parent == null || at < 0 || at >= parent.children.size()
                ? Optional.empty()
                : Optional.of(parent.children.get(at));
    }

    /** The innermost span that holds the character at that index; this one if no child does. */
    public Span at(int offset) {
        int low = 0;
        int high = children.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (children.get(middle).end <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < children.size() && children.get(low).start <= offset
                ? children.get(low).at(offset)
                : this;
    }

    @Override
    public String toString() {
        return kind + " " + text();
    }
}
