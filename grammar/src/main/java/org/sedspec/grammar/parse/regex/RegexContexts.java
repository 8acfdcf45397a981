package org.sedspec.grammar.parse.regex;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Limits;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.parse.DelimitedLexer;

/** What the lexer of any dialect's REs asks about the tokens that it has read. All take their types from RegexLexer. */
public abstract class RegexContexts extends DelimitedLexer {
    private static final int NOTHING = Token.INVALID_TYPE;

    private int previous = NOTHING;
    private boolean afterUnrepeatable;
    private int depth;

    protected RegexContexts(CharStream input) {
        super(input);
    }

    /** Whether a star after this token is ordinary in a BRE, as it is after a leading circumflex. */
    protected abstract boolean takesNoRepetition(Token token);

    @Override
    public final Token nextToken() {
        Token token = super.nextToken();
        previous = token.getType();
        afterUnrepeatable = previous == RegexLexer.START_ANCHOR || takesNoRepetition(token);
        if (previous == RegexLexer.CLOSE_GROUP) {
            depth--;
        } else if (previous == RegexLexer.OPEN_GROUP && ++depth > Limits.GROUP_DEPTH) {
            throw parsing().pastLimit(token.getStartIndex(), Limits.GROUP_DEPTH, "groups within one another");
        }
        return token;
    }

    /** Clauses anchor.start, anchor.in-group, bre.literal-circumflex: where a BRE's circumflex anchors. */
    protected final boolean startsBranch() {
        return previous == NOTHING
                || previous == RegexLexer.BAR
                || (previous == RegexLexer.OPEN_GROUP && has(Choice.ANCHORS_IN_GROUPS));
    }

    /** Clause bre.leading-star: with nothing before it to repeat, a star is ordinary. */
    protected final boolean followsOperand() {
        return previous != NOTHING
                && previous != RegexLexer.BAR
                && previous != RegexLexer.OPEN_GROUP
                && !afterUnrepeatable;
    }

    /** Clause ere.minimal: here a question mark modifies, and does not repeat. */
    protected final boolean followsRepetition() {
        return followsRepetitionSign() || previous == RegexLexer.CLOSE_INTERVAL;
    }

    protected final boolean followsRepetitionSign() {
        return previous == RegexLexer.STAR || previous == RegexLexer.PLUS || previous == RegexLexer.QUESTION_MARK;
    }

    protected final boolean precedesDigit() {
        return _input.LA(1) >= '0' && _input.LA(1) <= '9';
    }

    /** Clause ere.unmatched-right-parenthesis: outside a group it is ordinary. */
    protected final boolean inGroup() {
        return depth > 0;
    }

    /** Clause bracket.right-bracket: first in the list, it stands for itself. */
    protected final boolean startsList() {
        return previous == RegexLexer.OPEN_BRACKET;
    }

    /** Clause bracket.hyphen: first, last or as the end of a range, it stands for itself. */
    protected final boolean joinsRange() {
        return !startsList() && previous != RegexLexer.RANGE_HYPHEN && _input.LA(1) != ']';
    }
}
