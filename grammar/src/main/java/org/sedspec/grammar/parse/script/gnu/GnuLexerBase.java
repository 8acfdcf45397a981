package org.sedspec.grammar.parse.script.gnu;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.parse.DelimitedLexer;

/** The contexts that GnuScriptLexer asks about. */
abstract class GnuLexerBase extends DelimitedLexer {
    private int previous = GnuScriptLexer.NEWLINE;

    GnuLexerBase(CharStream input) {
        super(input);
    }

    @Override
    public final Token nextToken() {
        Token token = super.nextToken();
        previous = token.getType();
        return token;
    }

    /** A delimiter does not end the RE inside a bracket expression. */
    @Override
    protected final boolean seesDelimiter() {
        return _mode == GnuScriptLexer.REGEX
                ? !inTokenThatOpensBracket()
                : _mode == GnuScriptLexer.UNCLOSED_BRACKET
                        || _mode == GnuScriptLexer.REPLACEMENT
                        || _mode == GnuScriptLexer.Y_STRING;
    }

    /** Where a command may start, any white space may stand. */
    final boolean precedesCommand() {
        return previous == GnuScriptLexer.NEWLINE
                || previous == GnuScriptLexer.SEMICOLON
                || previous == GnuScriptLexer.OPEN_BRACE;
    }

    /** Whether the blanks after a label lead to another command, with nothing else to part the two. */
    final boolean commandFollows() {
        int next = parsing().text.at(parsing().text.skipBlanks(_tokenStartCharIndex));
        return next != EOF && "\n;}#".indexOf(next) < 0;
    }
}
