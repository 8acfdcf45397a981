package org.sedspec.grammar.parse.script.macos;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.parse.regex.RegexContexts;
import org.sedspec.grammar.parse.regex.RegexLexer;

/** The contexts in which a character of an RE is special on macOS. */
abstract class MacosRegexLexerBase extends RegexContexts {
    MacosRegexLexerBase(CharStream input) {
        super(input);
    }

    @Override
    protected final boolean takesNoRepetition(Token token) {
        return token.getType() == RegexLexer.WORD_BRACKET
                || (token.getType() == RegexLexer.OTHER_ESCAPE && enhanced() && isAnchorOrQuotation(token.getText()));
    }

    private static boolean isAnchorOrQuotation(String escape) {
        return escape.length() == 2 ? "<>bB".indexOf(escape.charAt(1)) >= 0 : escape.charAt(1) == 'Q';
    }

    @Override
    protected final boolean seesDelimiter() {
        return false;
    }

    final boolean enhanced() {
        return MacosGrammar.isEnhanced(parsing());
    }

    /** In a BRE, a dollar sign before {@code \|} is an ordinary character. */
    final boolean endsGroupOrRegex() {
        return _input.LA(1) == EOF || (_input.LA(1) == '\\' && _input.LA(2) == ')');
    }
}
