package org.sedspec.grammar.parse.regex;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.Reliance;
import org.sedspec.grammar.parse.FirstError;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.Parsing.Refusal;
import org.sedspec.grammar.parse.regex.RegexParser.BracketExpressionContext;
import org.sedspec.grammar.parse.regex.RegexParser.EntireRegexContext;
import org.sedspec.grammar.parse.regex.RegexParser.GroupContext;
import org.sedspec.grammar.parse.regex.RegexParser.IntervalContext;

/** Names what is wrong when an RE does not fit RegexParser's grammar. */
final class RegexErrors extends FirstError {
    private final Parsing parsing;
    private final int end;

    /** {@code end} is the index of the RE's closing delimiter. */
    RegexErrors(Parsing parsing, int end) {
        this.parsing = parsing;
        this.end = end;
    }

    static Reliance malformedInterval(Parsing parsing) {
        return parsing.syntax.extended() ? Reliance.ERE_MALFORMED_INTERVAL : Reliance.MALFORMED_INTERVAL;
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
                    ErrorKind.UNCLOSED_GROUP, Reliance.UNBALANCED_GROUP, opening.getStartIndex(), opening.getText());
        }
        if (token.getType() == RegexLexer.UNEXPECTED) {
            return parsing.malformed(ErrorKind.BACKSLASH_ENDS_REGEX, token.getStartIndex());
        }
        if (token.getType() == RegexLexer.CLOSE_GROUP) {
            return parsing.refuse(
                    ErrorKind.UNOPENED_GROUP, Reliance.UNBALANCED_GROUP, token.getStartIndex(), token.getText());
        }
        Reliance reliance = parsing.syntax.extended() ? Reliance.ERE_LEADING_REPEAT : Reliance.MALFORMED_INTERVAL;
        return parsing.refuse(ErrorKind.NOTHING_TO_REPEAT, reliance, token.getStartIndex(), token.getText());
    }

    private Refusal inBracket(Token opening, Token token, Token previous) {
        int at = opening.getStartIndex();
        if (token.getType() == Token.EOF || token.getType() == RegexLexer.UNEXPECTED) {
            ErrorKind kind = at == end - 1 ? ErrorKind.BRACKET_ENDS_REGEX : ErrorKind.UNCLOSED_BRACKET;
            return parsing.refuse(kind, Reliance.UNCLOSED_BRACKET, at);
        }
        boolean chained = token.getType() == RegexLexer.RANGE_HYPHEN
                && previous.getType() != RegexLexer.CHARACTER_CLASS
                && previous.getType() != RegexLexer.EQUIVALENCE_CLASS;
        return parsing.refuse(
                ErrorKind.INVALID_RANGE,
                chained ? Reliance.CHAINED_RANGE : Reliance.CLASS_IN_RANGE,
                previous.getStartIndex(),
                previous.getText() + token.getText());
    }
}
