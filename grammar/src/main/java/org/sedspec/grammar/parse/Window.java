package org.sedspec.grammar.parse;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the script as a lexer's input; indexes are those of the whole script.
 *
 * <p>A script chooses its own delimiters, which no fixed rule can name. So, where a delimiter counts, the rules are
 * shown it as a slash, and a real slash as an underscore: in {@code s,/a\,,b,} they see {@code s,_a\//b/}. A token's
 * text is always what was written.
 */
public final class Window implements CharStream {
    /** The delimiter of a text that has none. */
    public static final int NO_DELIMITER = -2;

    final Parsing parsing;
    private final ScriptText text;
    private final int end;
    private int index;
    private int delimiter;
    private @Nullable DelimitedLexer reader;

    public Window(Parsing parsing, int start, int end, int delimiter) {
        this.parsing = parsing;
        this.text = parsing.text;
        this.index = start;
        this.end = end;
        this.delimiter = delimiter;
    }

    void readBy(DelimitedLexer lexer) {
        reader = lexer;
    }

    int delimiter() {
        return delimiter;
    }

    void delimitByLastCharacter() {
        delimiter = text.at(index - 1);
    }

    @Override
    public int LA(int offset) {
        int at = index + (offset > 0 ? offset - 1 : offset);
        int character = at < end ? text.at(at) : EOF;
        if ((character == delimiter || character == '/') && reader != null && reader.seesDelimiter()) {
            return character == delimiter ? '/' : '_';
        }
        return character;
    }

    @Override
    public String getText(Interval interval) {
        return text.slice(Math.min(interval.a, end), Math.min(interval.b + 1, end));
    }

    @Override
    public void consume() {
        index++;
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public void seek(int target) {
        index = target;
    }

    @Override
    public int size() {
        return end;
    }

    @Override
    public int mark() {
        return -1;
    }

    @Override
    public void release(int marker) {
        // The whole text is always at hand.
    }

    @Override
    public String getSourceName() {
        return UNKNOWN_SOURCE_NAME;
    }
}
