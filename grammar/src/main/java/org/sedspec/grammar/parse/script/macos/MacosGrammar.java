package org.sedspec.grammar.parse.script.macos;

import java.util.List;
import org.sedspec.grammar.Grammar;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.script.ScriptGrammar;

/** MacosScriptParser, with or without the enhanced features of REs that -H turns on. */
public enum MacosGrammar implements Grammar {
    PLAIN,
    ENHANCED;

    @Override
    public ScriptGrammar start(Parsing parsing, List<Syntax> syntaxes) {
        return new MacosCommandBuilder(parsing);
    }

    static boolean isEnhanced(Parsing parsing) {
        return parsing.syntax.grammar() == ENHANCED;
    }
}
