package org.sedspec.grammar.parse;

import org.antlr.v4.runtime.ANTLRErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.parse.Parsing.Refusal;

/** Stops a parser at the first token that does not fit, and has a subclass say what is wrong. */
public abstract class StopAtFirstError implements ANTLRErrorStrategy {
    /** Names the error from the rule being parsed, the token that does not fit and the parser's earlier tokens. */
    protected abstract Refusal explain(ParserRuleContext rule, Token token, Parser parser);

    @Override
    public final Token recoverInline(Parser parser) {
        throw explain(parser.getContext(), parser.getCurrentToken(), parser);
    }

    @Override
    public final void recover(Parser parser, RecognitionException cause) {
        throw explain(parser.getContext(), parser.getCurrentToken(), parser);
    }

    @Override
    public final boolean inErrorRecoveryMode(Parser parser) {
        return false;
    }

    @Override
    public final void reportError(Parser parser, RecognitionException cause) {}

    @Override
    public final void reportMatch(Parser parser) {}

    @Override
    public final void sync(Parser parser) {}

    @Override
    public final void reset(Parser parser) {}
}
