package org.sedspec.grammar.parse.script;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Reads the rules that are a plain run of tokens. */
public final class Tokens {
    private Tokens() {}

    /** The rule's own tokens, in order. */
    public static List<Token> of(ParserRuleContext rule) {
        List<Token> tokens = new ArrayList<>(rule.getChildCount());
        for (int i = 0; i < rule.getChildCount(); i++) {
            if (rule.getChild(i) instanceof TerminalNode terminal) {
                tokens.add(terminal.getSymbol());
            }
        }
        return tokens;
    }
}
