package org.sedspec.grammar.parse;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.LexerNoViableAltException;
import org.sedspec.grammar.Syntax.Choice;

/** The base of both lexers: chosen delimiters (see {@link Window}), the dialect's choices, and stray characters. */
public abstract class DelimitedLexer extends Lexer {
    /** The first of each lexer's declared tokens. */
    private static final int UNEXPECTED = 1;

    private final Window window;

    protected DelimitedLexer(CharStream input) {
        super(input);
        window = (Window) input;
        window.readBy(this);
    }

    /** Whether a delimiter means anything at this point. */
    protected abstract boolean seesDelimiter();

    /** Clauses delimiter.address, substitute.delimiter, transliterate.delimiter: the character just read delimits. */
    protected final void chooseDelimiter() {
        window.delimitByLastCharacter();
    }

    protected final int delimiter() {
        return window.delimiter();
    }

    /** Clause delimiter.in-bracket: a bracket expression is read as it is written. */
    protected final boolean inTokenThatOpensBracket() {
        return delimiter() != '[' && parsing().text.at(_tokenStartCharIndex) == '[';
    }

    protected final boolean has(Choice choice) {
        return parsing().has(choice);
    }

    protected final Parsing parsing() {
        return window.parsing;
    }

    /** A character that no rule takes becomes a token, so that the parser, which knows the context, reports it. */
    @Override
    public final void recover(LexerNoViableAltException unmatched) {
        _input.seek(_tokenStartCharIndex + 1);
        _type = UNEXPECTED;
    }

    @Override
    public final void notifyListeners(LexerNoViableAltException unmatched) {
        // See recover.
    }
}
