package org.sedspec.grammar.parse.script.macos;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Limits;
import org.sedspec.grammar.parse.DelimitedLexer;
import org.sedspec.grammar.parse.regex.RegexLexer;

/** The contexts in which a character of an RE is special on macOS. */
abstract class MacosRegexLexerBase extends DelimitedLexer {
    private static final int NOTHING = Token.INVALID_TYPE;

    private int previous = NOTHING;
    private boolean afterUnrepeatable;
    private int depth;

    MacosRegexLexerBase(CharStream input) {
        super(input);
    }

    @Override
    public final Token nextToken() {
        Token token = super.nextToken();
        previous = token.getType();
        afterUnrepeatable = previous == RegexLexer.START_ANCHOR
                || previous == RegexLexer.WORD_BRACKET
                || (previous == RegexLexer.OTHER_ESCAPE && enhanced() && takesNoRepetition(token.getText()));
        if (previous == RegexLexer.CLOSE_GROUP) {
            depth--;
        } else if (previous == RegexLexer.OPEN_GROUP && ++depth > Limits.GROUP_DEPTH) {
            throw parsing().pastLimit(token.getStartIndex(), Limits.GROUP_DEPTH, "groups within one another");
        }
        return token;
    }

    private static boolean takesNoRepetition(String escape) {
        return escape.length() == 2 ? "<>bB".indexOf(escape.charAt(1)) >= 0 : escape.charAt(1) == 'Q';
    }

    @Override
    protected final boolean seesDelimiter() {
        return false;
    }

    final boolean enhanced() {
        return MacosGrammar.isEnhanced(parsing());
    }

    final boolean startsBranch() {
        return previous == NOTHING || previous == RegexLexer.BAR || previous == RegexLexer.OPEN_GROUP;
    }

    /** In a BRE, a dollar sign before {@code \|} is an ordinary character. */
    final boolean endsGroupOrRegex() {
        return _input.LA(1) == EOF || (_input.LA(1) == '\\' && _input.LA(2) == ')');
    }

    /** In a BRE, a repetition with nothing to repeat is an ordinary character. */
    final boolean followsOperand() {
        return !startsBranch() && !afterUnrepeatable;
    }

    final boolean followsRepetition() {
        return previous == RegexLexer.STAR
                || previous == RegexLexer.PLUS
                || previous == RegexLexer.QUESTION_MARK
                || previous == RegexLexer.CLOSE_INTERVAL;
    }

    final boolean precedesDigit() {
        return _input.LA(1) >= '0' && _input.LA(1) <= '9';
    }

    final boolean inGroup() {
        return depth > 0;
    }

    final boolean startsList() {
        return previous == RegexLexer.OPEN_BRACKET;
    }

    final boolean joinsRange() {
        return !startsList() && previous != RegexLexer.RANGE_HYPHEN && _input.LA(1) != ']';
    }
}
