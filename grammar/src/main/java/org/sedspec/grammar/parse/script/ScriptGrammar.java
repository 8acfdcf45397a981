package org.sedspec.grammar.parse.script;

import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.ScriptText;
import org.sedspec.grammar.tree.Command;

/**
 * A grammar for scripts, with what makes commands of its parse trees. Any but POSIX's takes its token types from
 * ScriptLexer and names its rules as ScriptParser does, so that layout and errors are judged in one place.
 */
public abstract class ScriptGrammar {
    protected final Labels labels;
    protected final FileNames files;

    /** Stands at the start of the script. */
    protected final Parser parser;

    protected ScriptGrammar(Parsing parsing, Parser parser) {
        this.parser = parser;
        this.labels = new Labels(parsing);
        this.files = new FileNames(parsing);
    }

    /** Has the parser read the whole script. */
    protected abstract void parseScript();

    /** {@code inside} holds a block's commands, which are built already. */
    protected abstract Optional<Command> build(ParserRuleContext command, List<Command> inside);

    /** Clause comment.quiet: whether the script acts as -n does. In POSIX, only its first two characters count. */
    protected boolean isQuiet(ScriptText text) {
        return text.at(0) == '#' && text.at(1) == 'n';
    }
}
