package org.sedspec.grammar.parse.regex;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.Parsing.Refusal;
import org.sedspec.grammar.parse.StopAtFirstError;
import org.sedspec.grammar.parse.regex.RegexParser.BracketExpressionContext;
import org.sedspec.grammar.parse.regex.RegexParser.EntireRegexContext;
import org.sedspec.grammar.parse.regex.RegexParser.GroupContext;
import org.sedspec.grammar.parse.regex.RegexParser.IntervalContext;

/** Names what is wrong when an RE does not fit RegexParser's grammar. */
public final class RegexErrors extends StopAtFirstError {
    private final Parsing parsing;
    private final int end;

    /** {@code end} is the index of the RE's closing delimiter. */
    public RegexErrors(Parsing parsing, int end) {
        this.parsing = parsing;
        this.end = end;
    }

    static ScriptIssue malformedInterval(Parsing parsing) {
        return parsing.syntax.extended() ? ScriptIssue.ERE_MALFORMED_INTERVAL : ScriptIssue.MALFORMED_INTERVAL;
    }

    @Override
    protected Refusal explain(ParserRuleContext rule, Token token, Parser parser) {
        if (rule instanceof IntervalContext) {
            return inInterval(rule.start);
        }
        if (rule instanceof EntireRegexContext || rule instanceof GroupContext) {
            return afterAlternation(rule.start, token);
        }
        ParserRuleContext bracket = rule;
        while (!(bracket instanceof BracketExpressionContext)) {
            bracket = bracket.getParent();
        }
        return inBracket(bracket.start, token, parser.getTokenStream().LT(-1));
    }

    private Refusal inInterval(Token opening) {
        String rest = parsing.text.slice(opening.getStopIndex() + 1, end);
        int closing = rest.indexOf(parsing.syntax.extended() ? "}" : "\\}");
        int at = opening.getStartIndex();
        return closing < 0
                ? parsing.refuse(ErrorKind.UNCLOSED_INTERVAL, malformedInterval(parsing), at)
                : parsing.refuse(
                        ErrorKind.INVALID_INTERVAL, malformedInterval(parsing), at, rest.substring(0, closing));
    }

    private Refusal afterAlternation(Token opening, Token token) {
        if (token.getType() == Token.EOF) {
            return parsing.refuse(
                    ErrorKind.UNCLOSED_GROUP, ScriptIssue.UNBALANCED_GROUP, opening.getStartIndex(), opening.getText());
        }
        if (token.getType() == RegexLexer.UNEXPECTED) {
            return parsing.malformed(ErrorKind.BACKSLASH_ENDS_REGEX, token.getStartIndex());
        }
        if (token.getType() == RegexLexer.CLOSE_GROUP) {
            return parsing.refuse(
                    ErrorKind.UNOPENED_GROUP, ScriptIssue.UNBALANCED_GROUP, token.getStartIndex(), token.getText());
        }
        ScriptIssue issue = parsing.syntax.extended() ? ScriptIssue.ERE_LEADING_REPEAT : ScriptIssue.MALFORMED_INTERVAL;
        return parsing.refuse(ErrorKind.NOTHING_TO_REPEAT, issue, token.getStartIndex(), token.getText());
    }

    private Refusal inBracket(Token opening, Token token, Token previous) {
        int at = opening.getStartIndex();
        if (token.getType() == Token.EOF || token.getType() == RegexLexer.UNEXPECTED) {
            ErrorKind kind = at == end - 1 ? ErrorKind.BRACKET_ENDS_REGEX : ErrorKind.UNCLOSED_BRACKET;
            return parsing.refuse(kind, ScriptIssue.UNCLOSED_BRACKET, at);
        }
        boolean chained = token.getType() == RegexLexer.RANGE_HYPHEN
                && previous.getType() != RegexLexer.CHARACTER_CLASS
                && previous.getType() != RegexLexer.EQUIVALENCE_CLASS;
        return parsing.refuse(
                ErrorKind.INVALID_RANGE,
                chained ? ScriptIssue.CHAINED_RANGE : ScriptIssue.CLASS_IN_RANGE,
                previous.getStartIndex(),
                previous.getText() + token.getText());
    }
}
