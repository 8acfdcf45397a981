package org.sedspec.replay.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.LocaleTables;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.dialect.ScriptPiece;

/**
 * A command line and its script, as the reference reads them.
 *
 * @param texts the text of each piece of the script, in the order in which they are joined
 */
record ParsedCommand(
        CommandLine line, List<ScriptPiece> pieces, List<String> texts, Encoding encoding, ParseResult.Parsed result) {
    /** Empty if the script is refused. {@code files} has the text of each script file. */
    static Optional<ParsedCommand> of(Dialect dialect, CommandLine line, Map<String, String> files) {
        List<ScriptPiece> pieces = dialect.scriptPieces(line);
        List<String> texts = pieces.stream()
                .map(piece ->
                        piece.kind() == ScriptSource.Kind.FILE ? files.getOrDefault(piece.value(), "") : piece.value())
                .toList();
        boolean ascii = texts.stream().flatMapToInt(String::chars).allMatch(character -> character < 128);
        Encoding encoding = ascii ? Encoding.SINGLE_BYTE : Encoding.UTF_8;
        List<ScriptSource> sources = new ArrayList<>();
        for (int at = 0; at < pieces.size(); at++) {
            byte[] text = encoding.encode(texts.get(at));
            sources.add(
                    switch (pieces.get(at).kind()) {
                        case OPERAND -> ScriptSource.operand(text);
                        case EXPRESSION -> ScriptSource.expression(at + 1, text);
                        case FILE ->
                            ScriptSource.file(encoding.encode(pieces.get(at).value()), text);
                    });
        }
        return SedGrammar.parse(sources, dialect.syntaxes(line), encoding, LocaleTables.NONE)
                        instanceof ParseResult.Parsed parsed
                ? Optional.of(new ParsedCommand(line, pieces, texts, encoding, parsed))
                : Optional.empty();
    }

    List<Span> fileNames() {
        return result.outline().root().all(Span.Kind.FILE_NAME).toList();
    }

    boolean executes() {
        return result.outline()
                .root()
                .all()
                .anyMatch(span -> span.is(Span.Kind.VERB, "e") || span.is(Span.Kind.FLAG, "e"));
    }
}
