package org.sedspec.grammar;

import java.util.List;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.script.CommandBuilder;
import org.sedspec.grammar.parse.script.ScriptGrammar;

/** One of the ANTLR grammars for scripts. A dialect that choices of {@link Syntax} cannot describe brings its own. */
public interface Grammar {
    /** ScriptParser. */
    Grammar POSIX = new Grammar() {
        @Override
        public ScriptGrammar start(Parsing parsing, List<Syntax> syntaxes) {
            return new CommandBuilder(parsing);
        }
    };

    /** Starts to parse one script. {@code syntaxes} has the syntax of each of its pieces. */
    ScriptGrammar start(Parsing parsing, List<Syntax> syntaxes);
}
