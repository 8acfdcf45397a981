package org.sedspec.reference.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.dialect.Diagnostics;
import org.sedspec.interpreter.dialect.ScriptPiece;
import org.sedspec.interpreter.io.LineReader;
import org.sedspec.interpreter.io.Sources;
import org.sedspec.interpreter.io.SystemErrors;

/** Gathers the pieces of a script. */
final class ScriptFiles {
    /** More than the parser takes, so that an endless script file is refused as too large. */
    private static final int ENOUGH = 17 << 20;

    private ScriptFiles() {}

    static List<ScriptSource> gather(
            List<ScriptPiece> pieces, Diagnostics diagnostics, Sources sources, Encoding encoding) {
        if (pieces.isEmpty()) {
            throw diagnostics.noScript();
        }
        List<ScriptSource> gathered = new ArrayList<>();
        int expressions = 0;
        int size = 0;
        for (ScriptPiece piece : pieces) {
            byte[] value = encoding.encode(piece.value());
            ScriptSource source = switch (piece.kind()) {
                case OPERAND -> ScriptSource.operand(value);
                case EXPRESSION -> ScriptSource.expression(++expressions, value);
                case FILE -> ScriptSource.file(value, read(piece.value(), sources, ENOUGH - size, diagnostics));
            };
            gathered.add(source);
            size += source.size();
        }
        return gathered;
    }

    private static byte[] read(String name, Sources sources, int enough, Diagnostics diagnostics) {
        try (LineReader reader = sources.openArgument(name)) {
            return reader.readRest(enough);
        } catch (IOException error) {
            throw diagnostics.unreadableScript(name, SystemErrors.reason(error));
        }
    }
}
