package org.sedspec.grammar.parse.script.macos;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.parse.DelimitedLexer;
import org.sedspec.grammar.parse.ScriptText;

/** The contexts that MacosScriptLexer asks about. */
abstract class MacosLexerBase extends DelimitedLexer {
    private int endOfDelimiter = -1;

    MacosLexerBase(CharStream input) {
        super(input);
    }

    @Override
    public final Token nextToken() {
        Token token = super.nextToken();
        if (token.getType() == MacosScriptLexer.DELIMITER) {
            endOfDelimiter = token.getStopIndex() + 1;
        }
        return token;
    }

    /** A delimiter does not end the RE inside a bracket expression. */
    @Override
    protected final boolean seesDelimiter() {
        return _mode == MacosScriptLexer.REGEX
                ? !inTokenThatOpensBracket()
                : _mode == MacosScriptLexer.REPLACEMENT || _mode == MacosScriptLexer.Y_STRING;
    }

    /** Not even a blank may stand between a context address and its flag. */
    final boolean followsDelimiter() {
        return _tokenStartCharIndex == endOfDelimiter;
    }

    /** Whether the newline just read was written in the script, and not put there to end one of its pieces. */
    final boolean continuesText() {
        ScriptText text = parsing().text;
        int newline = _input.index() - 1;
        ScriptText.Piece piece = text.pieces().get(text.pieceOf(newline));
        return newline < piece.end();
    }

    /** Whether the newline just read was put after a script file that lacks its own. */
    final boolean endsIncompleteFile() {
        ScriptText text = parsing().text;
        return !continuesText()
                && text.pieces().get(text.pieceOf(_input.index() - 1)).incompleteFile();
    }

    final boolean precedesBraceOrComment() {
        return _input.LA(1) == '}' || _input.LA(1) == '#';
    }
}
