package org.sedspec.grammar.parse.regex;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Limits;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.parse.DelimitedLexer;

/** The contexts in which a character of an RE is special (XBD 9.3.3, 9.3.5, 9.3.8 and 9.4.3). */
abstract class RegexLexerBase extends DelimitedLexer {
    private static final int NOTHING = Token.INVALID_TYPE;

    private int previous = NOTHING;
    private boolean afterEscapedAnchor;
    private int depth;

    RegexLexerBase(CharStream input) {
        super(input);
    }

    @Override
    public final Token nextToken() {
        Token token = super.nextToken();
        previous = token.getType();
        afterEscapedAnchor = previous == RegexLexer.OTHER_ESCAPE && RegexEscapes.isAnchor(parsing(), token);
        if (previous == RegexLexer.CLOSE_GROUP) {
            depth--;
        } else if (previous == RegexLexer.OPEN_GROUP && ++depth > Limits.GROUP_DEPTH) {
            throw parsing().pastLimit(token.getStartIndex(), Limits.GROUP_DEPTH, "groups within one another");
        }
        return token;
    }

    /** Outside a bracket expression the delimiter can only be escaped. */
    @Override
    protected final boolean seesDelimiter() {
        return _mode != RegexLexer.BRACKET && !inTokenThatOpensBracket();
    }

    /** Clauses anchor.start, anchor.in-group, bre.literal-circumflex: where a BRE's circumflex anchors. */
    final boolean startsBranch() {
        return previous == NOTHING
                || previous == RegexLexer.BAR
                || (previous == RegexLexer.OPEN_GROUP && has(Choice.ANCHORS_IN_GROUPS));
    }

    /** Clauses anchor.end, anchor.in-group, bre.literal-dollar: where a BRE's dollar sign anchors. */
    final boolean endsBranch() {
        if (_input.LA(1) != '\\') {
            return _input.LA(1) == EOF;
        }
        return (_input.LA(2) == ')' && inGroup() && has(Choice.ANCHORS_IN_GROUPS))
                || (_input.LA(2) == '|' && has(Choice.ESCAPED_OPERATORS));
    }

    /** Clause bre.leading-star: with nothing before it to repeat, a star is ordinary. */
    final boolean followsOperand() {
        return previous != NOTHING
                && previous != RegexLexer.BAR
                && previous != RegexLexer.OPEN_GROUP
                && previous != RegexLexer.START_ANCHOR
                && !(afterEscapedAnchor && has(Choice.ANCHORS_NOT_REPEATED));
    }

    /** Clause ere.minimal: here a question mark modifies, and does not repeat. */
    final boolean followsRepetition() {
        return previous == RegexLexer.STAR
                || previous == RegexLexer.PLUS
                || previous == RegexLexer.QUESTION_MARK
                || previous == RegexLexer.CLOSE_INTERVAL;
    }

    final boolean precedesBound() {
        int next = _input.LA(1);
        return next == ',' || (next >= '0' && next <= '9');
    }

    /** Clause ere.unmatched-right-parenthesis: outside a group it is ordinary. */
    final boolean inGroup() {
        return depth > 0;
    }

    /** Clause bracket.right-bracket: first in the list, it stands for itself. */
    final boolean startsList() {
        return previous == RegexLexer.OPEN_BRACKET;
    }

    /** Clause bracket.hyphen: first, last or as the end of a range, it stands for itself. */
    final boolean joinsRange() {
        return !startsList() && previous != RegexLexer.RANGE_HYPHEN && _input.LA(1) != ']';
    }
}
