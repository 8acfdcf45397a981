package org.sedspec.grammar;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.ScriptText;
import org.sedspec.grammar.parse.SpanRecorder;
import org.sedspec.grammar.parse.script.ScriptBuilder;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.LocaleTables;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.source.ScriptSource;

/**
 * All that decides how a script parses. A result keeps it so as to record the spans on demand: they take several times
 * the memory of the tree, and a plain run of sed needs none of them.
 */
public final class ScriptInput {
    private final List<ScriptSource> sources;
    private final List<Syntax> syntaxes;
    private final Encoding encoding;
    private final LocaleTables tables;
    private @Nullable Outline outline;

    ScriptInput(List<ScriptSource> sources, List<Syntax> syntaxes, Encoding encoding, LocaleTables tables) {
        this.sources = List.copyOf(sources);
        this.syntaxes = List.copyOf(syntaxes);
        this.encoding = encoding;
        this.tables = tables;
    }

    ParseResult parse() {
        Optional<ScriptSource> excess = sourcePastLimit();
        return excess.isPresent() ? tooLarge(excess.get()) : parse(start(sources, null));
    }

    /** Parses another text in place of this script, under the syntax of its last piece. */
    public ParseResult parseInstead(String text) {
        List<ScriptSource> other = List.of(ScriptSource.operand(encoding.encode(text)));
        return new ScriptInput(other, List.of(syntaxes.get(syntaxes.size() - 1)), encoding, tables).parse();
    }

    synchronized ParseResult parseInFull() {
        Optional<ScriptSource> excess = sourcePastLimit();
        SpanRecorder spans = new SpanRecorder();
        Parsing parsing = start(excess.isPresent() ? List.of() : sources, spans);
        ParseResult result = excess.isPresent() ? tooLarge(excess.get()) : parse(parsing);
        outline = spans.outline(
                parsing.text,
                result instanceof ParseResult.Parsed parsed ? parsed.script().commands() : List.of());
        return result;
    }

    synchronized Outline outline() {
        if (outline == null) {
            parseInFull();
        }
        return Objects.requireNonNull(outline);
    }

    private Parsing start(List<ScriptSource> pieces, @Nullable SpanRecorder spans) {
        Syntax first = syntaxes.isEmpty() ? Syntax.POSIX_BRE : syntaxes.get(0);
        ScriptText text = ScriptText.joining(pieces, encoding, first.has(Choice.NEWLINE_AFTER_EVERY_PIECE));
        return new Parsing(text, first, encoding, tables, spans);
    }

    private ParseResult parse(Parsing parsing) {

        return ScriptBuilder.parse(parsing, parsing.syntax.grammar().start(parsing, syntaxes), this);
    }

    private Optional<ScriptSource> sourcePastLimit() {
        long size = 0;
        for (ScriptSource source : sources) {
            size += source.size();
            if (size > Limits.SCRIPT_BYTES) {
                return Optional.of(source);
            }
        }
        return Optional.empty();
    }

    private ParseResult tooLarge(ScriptSource source) {
        SyntaxError error = new SyntaxError(
                ErrorKind.LIMIT,
                List.of("more than " + Limits.SCRIPT_BYTES + " bytes of script"),
                new Position(source.name(encoding), 1, 1, ""),
                Optional.empty(),
                Optional.empty());
        return new ParseResult.Refused(error, List.of(), this);
    }
}
