package org.sedspec.scan.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Text taken out of a file. Each character knows the span of the file that spells it, and the quotes round that span. An
 * expansion is one character, {@link #UNKNOWN} or {@link #UNKNOWN_WORDS}, which Unicode keeps free for such uses.
 */
public final class MappedText {
    /** An expansion that stays within its word. */
    public static final char UNKNOWN = '\uFDD0';

    /** An expansion that the shell may split into any number of words. */
    public static final char UNKNOWN_WORDS = '\uFDD1';

    private final String text;
    private final int base;

    /** Null in a plain stretch of the file, which starts at {@link #base}. */
    private final Origin @Nullable [] origins;

    private record Origin(int start, int end, Quoting quoting) {}

    private MappedText(String text, int base, Origin @Nullable [] origins) {
        this.text = text;
        this.base = base;
        this.origins = origins;
    }

    public static MappedText of(SourceFile file) {
        return new MappedText(file.text(), 0, null);
    }

    public static boolean isUnknown(int c) {
        return c == UNKNOWN || c == UNKNOWN_WORDS;
    }

    public String text() {
        return text;
    }

    public int length() {
        return text.length();
    }

    public char charAt(int index) {
        return text.charAt(index);
    }

    public boolean isKnown() {
        return text.indexOf(UNKNOWN) < 0 && text.indexOf(UNKNOWN_WORDS) < 0;
    }

    /** Where in the file the spelling of a character starts. */
    public int start(int index) {
        return origins == null ? base + index : origins[index].start();
    }

    public int end(int index) {
        return origins == null ? base + index + 1 : origins[index].end();
    }

    public Quoting quoting(int index) {
        return origins == null ? Quoting.NONE : origins[index].quoting();
    }

    public MappedText slice(int from, int to) {
        return new MappedText(
                text.substring(from, to), base + from, origins == null ? null : Arrays.copyOfRange(origins, from, to));
    }

    /** Starts a text that is made from pieces of this one. */
    public Builder builder() {
        return new Builder(this);
    }

    @Override
    public String toString() {
        return text;
    }

    /** Takes characters out of an outer text, and so out of one more layer of quotes. */
    public static final class Builder {
        private final MappedText outer;
        private final StringBuilder text = new StringBuilder();
        private Origin[] origins = new Origin[16];
        private @Nullable Quote quote;
        private @Nullable Quoting lastOuter;
        private Quoting lastInner = Quoting.NONE;

        private Builder(MappedText outer) {
            this.outer = outer;
        }

        /** Says in which quotes the characters added from now on stand. */
        public Builder in(@Nullable Quote inner) {
            quote = inner;
            lastOuter = null;
            return this;
        }

        /** Adds a character that the outer text spells from one index up to another. */
        public void add(char c, int from, int to) {
            Quoting round = outer.quoting(from);
            if (!round.equals(lastOuter)) {
                lastOuter = round;
                lastInner = quote == null ? round : round.inside(quote);
            }
            if (text.length() == origins.length) {
                origins = Arrays.copyOf(origins, origins.length * 2);
            }
            origins[text.length()] = new Origin(outer.start(from), outer.end(to - 1), lastInner);
            text.append(c);
        }

        public void copy(int from, int to) {
            for (int at = from; at < to; at++) {
                add(outer.charAt(at), at, at + 1);
            }
        }

        public MappedText build() {
            return new MappedText(text.toString(), 0, Arrays.copyOf(origins, text.length()));
        }
    }
}
