package org.sedspec.grammar;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.ScriptText;
import org.sedspec.grammar.parse.script.CommandBuilder;
import org.sedspec.grammar.parse.script.ScriptBuilder;
import org.sedspec.grammar.parse.script.gnu.GnuCommandBuilder;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.LocaleTables;
import org.sedspec.grammar.source.Position;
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
        Syntax first = syntaxes.isEmpty() ? Syntax.POSIX_BRE : syntaxes.get(0);
        long size = 0;
        for (ScriptSource source : sources) {
            size += source.size();
            if (size > Limits.SCRIPT_BYTES) {
                return tooLarge(source.name(encoding));
            }
        }
        boolean gnu = first.has(Choice.GNU_GRAMMAR);
        Parsing parsing = new Parsing(ScriptText.joining(sources, encoding, gnu), first, encoding, tables);
        return ScriptBuilder.parse(
                parsing, gnu ? new GnuCommandBuilder(parsing, syntaxes) : new CommandBuilder(parsing));
    }

    /** Parses a script operand whose characters are those of {@code encoding}. */
    public static ParseResult parse(String script, Syntax syntax, Encoding encoding) {
        return parse(List.of(ScriptSource.operand(encoding.encode(script))), syntax, encoding);
    }

    private static ParseResult tooLarge(String source) {
        SyntaxError error = new SyntaxError(
                ErrorKind.LIMIT,
                List.of("more than " + Limits.SCRIPT_BYTES + " bytes of script"),
                new Position(source, 1, 1, ""),
                Optional.empty(),
                Optional.empty());
        return new ParseResult.Refused(error, List.of());
    }
}
