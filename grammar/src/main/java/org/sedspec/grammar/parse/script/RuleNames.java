package org.sedspec.grammar.parse.script;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;

/** The rules that every {@link ScriptGrammar} has, by name. */
record RuleNames(Parser parser) {
    String name(ParserRuleContext rule) {
        return parser.getRuleNames()[rule.getRuleIndex()];
    }

    boolean is(String name, ParserRuleContext rule) {
        return name(rule).equals(name);
    }
}
