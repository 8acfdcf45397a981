package org.sedspec.grammar.parse.regex;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax.Choice;

/** The contexts in which a character of an RE is special (XBD 9.3.3, 9.3.5, 9.3.8 and 9.4.3). */
abstract class RegexLexerBase extends RegexContexts {
    RegexLexerBase(CharStream input) {
        super(input);
    }

    @Override
    protected final boolean takesNoRepetition(Token token) {
        return token.getType() == RegexLexer.OTHER_ESCAPE
                && has(Choice.ANCHORS_NOT_REPEATED)
                && RegexEscapes.isAnchor(parsing(), token);
    }

    /** Outside a bracket expression the delimiter can only be escaped. */
    @Override
    protected final boolean seesDelimiter() {
        return _mode != RegexLexer.BRACKET && !inTokenThatOpensBracket();
    }

    /** Clauses anchor.end, anchor.in-group, bre.literal-dollar: where a BRE's dollar sign anchors. */
    final boolean endsBranch() {
        if (_input.LA(1) != '\\') {
            return _input.LA(1) == EOF;
        }
        return (_input.LA(2) == ')' && inGroup() && has(Choice.ANCHORS_IN_GROUPS))
                || (_input.LA(2) == '|' && has(Choice.ESCAPED_OPERATORS));
    }

    final boolean precedesBound() {
        return _input.LA(1) == ',' || precedesDigit();
    }
}
