package org.sedspec.grammar;

import java.util.List;
import org.sedspec.grammar.parse.script.ScriptBuilder;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;

/** Parses sed scripts. Safe to call from many threads. */
public final class SedGrammar {
    private SedGrammar() {}

    /** Joins the sources in the order given and parses them as one script. */
    public static ParseResult parse(List<ScriptSource> sources, Syntax syntax, Encoding encoding) {
        return ScriptBuilder.parse(sources, syntax, encoding);
    }

    /** Parses a script operand whose characters are those of {@code encoding}. */
    public static ParseResult parse(String script, Syntax syntax, Encoding encoding) {
        return parse(List.of(ScriptSource.operand(encoding.encode(script))), syntax, encoding);
    }
}
