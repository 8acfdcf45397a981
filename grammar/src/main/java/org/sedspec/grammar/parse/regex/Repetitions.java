package org.sedspec.grammar.parse.regex;

import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.sedspec.grammar.Limits;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.regex.RegexParser.IntervalContext;
import org.sedspec.grammar.parse.regex.RegexParser.PieceContext;
import org.sedspec.grammar.parse.regex.RegexParser.RepetitionContext;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.Regex.Repeat;

/** Builds the stars, intervals and other duplication symbols of one RE. */
public final class Repetitions {
    /** Clause bre.interval-limit: the least RE_DUP_MAX that POSIX allows. */
    private static final int PORTABLE_COUNT = 255;

    private final Parsing parsing;
    private int adjacent;

    public Repetitions(Parsing parsing) {
        this.parsing = parsing;
    }

    /** Wraps the piece's atom in each repetition that follows it. */
    public Regex apply(Regex atom, PieceContext piece) {
        Regex regex = atom;
        for (int i = 1; i < piece.getChildCount(); i++) {
            if (piece.getChild(i) instanceof RepetitionContext repetition) {
                checkOperand(regex, repetition.start);
                regex = repeat(regex, repetition, piece.getChild(i + 1) instanceof TerminalNode);
            }
        }
        return regex;
    }

    private void checkOperand(Regex operand, Token symbol) {
        boolean extended = parsing.syntax.extended();
        if (operand instanceof Repeat) {
            parsing.note(extended ? ScriptIssue.ERE_ADJACENT_REPEATS : ScriptIssue.ADJACENT_REPEATS, symbol);
            if (!extended && parsing.has(Choice.ADJACENT_REPEATS_REFUSED)) {
                throw parsing.refuse(
                        ErrorKind.REPEATED_REPETITION,
                        ScriptIssue.ADJACENT_REPEATS,
                        symbol.getStartIndex(),
                        symbol.getText());
            }
            if (++adjacent > Limits.GROUP_DEPTH) {
                throw parsing.pastLimit(symbol.getStartIndex(), Limits.GROUP_DEPTH, "repetitions of a repetition");
            }
        } else if (operand instanceof Regex.Anchor) {
            ScriptIssue issue = extended ? ScriptIssue.ERE_LEADING_REPEAT : ScriptIssue.MALFORMED_INTERVAL;
            if (parsing.has(Choice.ANCHORS_NOT_REPEATED)) {
                throw parsing.refuse(ErrorKind.NOTHING_TO_REPEAT, issue, symbol.getStartIndex(), symbol.getText());
            }
            parsing.note(issue, symbol);
        }
    }

    private Regex repeat(Regex body, RepetitionContext repetition, boolean minimal) {
        int type = repetition.start.getType();
        if (type == RegexLexer.OPEN_INTERVAL) {
            return interval(body, repetition.interval(), minimal);
        }
        if (type != RegexLexer.STAR && !parsing.syntax.extended()) {
            parsing.note(ScriptIssue.ESCAPED_OPERATOR, repetition.start);
        }
        int min = type == RegexLexer.PLUS ? 1 : 0;
        return new Repeat(body, min, type == RegexLexer.QUESTION_MARK ? 1 : Repeat.UNBOUNDED, minimal);
    }

    /** Clauses bre.interval-exact, bre.interval-at-least, bre.interval-between: the three forms. */
    private Regex interval(Regex body, IntervalContext interval, boolean minimal) {
        ScriptIssue malformed = RegexErrors.malformedInterval(parsing);
        int at = interval.start.getStartIndex();
        String inside = parsing.text.slice(interval.start.getStopIndex() + 1, interval.stop.getStartIndex());
        if (interval.min == null && (interval.COMMA() == null || !parsing.has(Choice.OPTIONAL_MINIMUM))) {
            throw parsing.refuse(ErrorKind.INVALID_INTERVAL, malformed, at, inside);
        }
        if (interval.min == null || inside.contains("\\")) {
            parsing.note(malformed, at, interval.stop.getStopIndex() + 1);
        }
        int min = interval.min == null ? 0 : count(interval.min);
        if (interval.max == null) {
            return new Repeat(body, min, interval.COMMA() == null ? min : Repeat.UNBOUNDED, minimal);
        }
        int max = count(interval.max);
        if (max < min) {
            throw parsing.refuse(ErrorKind.REVERSED_INTERVAL, malformed, at, inside);
        }
        return new Repeat(body, min, max, minimal);
    }

    private int count(Token digits) {
        long count = parsing.number(digits);
        if (count > Limits.REPEAT_COUNT) {
            throw parsing.pastLimit(digits.getStartIndex(), Limits.REPEAT_COUNT, "repetitions in an interval");
        }
        if (count > PORTABLE_COUNT) {
            parsing.note(ScriptIssue.LARGE_COUNT, digits);
        }
        return (int) count;
    }
}
