package org.sedspec.grammar;

import java.util.Collections;
import java.util.List;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.LocaleTables;
import org.sedspec.grammar.source.ScriptSource;

/** Parses sed scripts. Safe to call from many threads. */
public final class SedGrammar {
    private SedGrammar() {}

    /** Joins the sources in the order given and parses them as one script. */
    public static ParseResult parse(List<ScriptSource> sources, Syntax syntax, Encoding encoding) {
        return parse(sources, Collections.nCopies(sources.size(), syntax), encoding, LocaleTables.NONE);
    }

    /** Takes a syntax for each source, since an option of GNU sed applies only to the pieces after it. */
    public static ParseResult parse(
            List<ScriptSource> sources, List<Syntax> syntaxes, Encoding encoding, LocaleTables tables) {
        return new ScriptInput(sources, syntaxes, encoding, tables).parse();
    }

    /** For a tool that reports on a script: records the outline in the same pass, and keeps far more notes. */
    public static ParseResult parseInFull(List<ScriptSource> sources, Syntax syntax, Encoding encoding) {
        return new ScriptInput(sources, Collections.nCopies(sources.size(), syntax), encoding, LocaleTables.NONE)
                .parseInFull();
    }

    /** Parses a script operand whose characters are those of {@code encoding}. */
    public static ParseResult parse(String script, Syntax syntax, Encoding encoding) {
        return parse(List.of(ScriptSource.operand(encoding.encode(script))), syntax, encoding);
    }
}
