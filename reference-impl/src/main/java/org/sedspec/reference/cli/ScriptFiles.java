package org.sedspec.reference.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.LineReader;
import org.sedspec.interpreter.io.Sources;
import org.sedspec.interpreter.io.SystemErrors;

/** Gathers the pieces of a script. */
final class ScriptFiles {
    /** More than the parser takes, so that an endless script file is refused as too large. */
    private static final int ENOUGH = 17 << 20;

    private ScriptFiles() {}

    static List<ScriptSource> gather(CommandLine line, Sources sources, Encoding encoding) {
        List<ScriptSource> gathered = new ArrayList<>();
        int expressions = 0;
        int size = 0;
        for (CommandLine.ScriptPiece piece : line.scriptPieces()) {
            byte[] value = encoding.encode(piece.value());
            ScriptSource source = switch (piece.kind()) {
                case OPERAND -> ScriptSource.operand(value);
                case EXPRESSION -> ScriptSource.expression(++expressions, value);
                case FILE ->
                    ScriptSource.file(
                            value, read(piece.value(), sources, ENOUGH - size, line.statusOfUnreadableScript()));
            };
            gathered.add(source);
            size += source.size();
        }
        return gathered;
    }

    /** Clause error.unreadable-script-file: without the whole script, nothing is run. */
    private static byte[] read(String name, Sources sources, int enough, ExitStatus ifUnreadable) {
        try (LineReader reader = sources.openArgument(name)) {
            return reader.readRest(enough);
        } catch (IOException error) {
            throw new Failure(ifUnreadable, "cannot read script file " + name + ": " + SystemErrors.reason(error));
        }
    }
}
