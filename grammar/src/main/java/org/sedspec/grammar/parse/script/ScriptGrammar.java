package org.sedspec.grammar.parse.script;

import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.sedspec.grammar.parse.ScriptText;
import org.sedspec.grammar.tree.Command;

/**
 * A grammar for scripts, with what makes commands of its parse trees. Any but POSIX's takes its token types from
 * ScriptLexer and names its rules as ScriptParser does, so that layout and errors are judged in one place.
 */
public interface ScriptGrammar {
    /** A parser that stands at the start of the script. */
    Parser parser();

    /** Has that parser read the whole script. */
    void parseScript();

    /** {@code inside} holds a block's commands, which are built already. */
    Optional<Command> build(ParserRuleContext command, List<Command> inside);

    Labels labels();

    /** Clause comment.quiet: whether the script acts as -n does. In POSIX, only its first two characters count. */
    default boolean isQuiet(ScriptText text) {
        return text.at(0) == '#' && text.at(1) == 'n';
    }
}
