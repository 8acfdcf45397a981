package org.sedspec.interpreter.macos;

import java.util.List;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.dialect.Diagnostics;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.options.Arguments;

/** The form of the diagnostics of macOS. Every failure has the status 1. */
final class MacosDiagnostics implements Diagnostics {
    private static final String USAGE = """
            usage: sed script [-EHalnru] [-i extension] [file ...]
            \tsed [-EHalnu] [-i extension] [-e script] ... [-f script_file] ... [file ...]""";

    /** How many characters of a script argument a diagnostic quotes, before it cuts the argument short. */
    private static final int QUOTED = 23;

    static Failure failure(String message) {
        return new Failure(ExitStatus.BAD_SCRIPT_OR_USAGE, message);
    }

    @Override
    public String program() {
        return "sed";
    }

    @Override
    public Failure badOption(String spelling, Arguments.Fault fault) {
        String problem = fault == Arguments.Fault.MISSING_ARGUMENT ? "option requires an argument" : "illegal option";
        return failure(problem + " -- " + Encoding.text(spelling.codePointAt(1)) + "\n" + USAGE);
    }

    @Override
    public Failure unreadableScript(String name, String reason) {
        return failure(name + ": " + reason);
    }

    @Override
    public String message(SyntaxError error) {
        return MacosMessages.of(error);
    }

    @Override
    public String render(SyntaxError error, List<ScriptSource> pieces, Encoding encoding, String program) {
        boolean atEnd = error.kind() == ErrorKind.UNCLOSED_BLOCK || error.kind() == ErrorKind.UNDEFINED_LABEL;
        return program + ": " + place(error.position(), atEnd, pieces, encoding) + message(error) + "\n";
    }

    @Override
    public ExitStatus statusOf(ExitStatus failure) {
        return failure == ExitStatus.UNREADABLE_INPUT || failure == ExitStatus.CANNOT_CONTINUE
                ? ExitStatus.BAD_SCRIPT_OR_USAGE
                : failure;
    }

    /**
     * A line number, and a file's name or the start of an argument, as in {@code 1: "p;k": }.
     *
     * @param atEnd whether the matter comes to light only when all of the script has been read
     */
    static String place(Position position, boolean atEnd, List<ScriptSource> pieces, Encoding encoding) {
        ScriptSource piece = pieces.get(pieces.size() - 1);
        for (ScriptSource each : pieces) {
            if (!atEnd && each.name(encoding).equals(position.source())) {
                piece = each;
            }
        }
        String text = encoding.decode(piece.content());
        int lines = text.split("\n", -1).length;
        if (piece.kind() == ScriptSource.Kind.FILE) {
            int line = atEnd ? lines - (text.endsWith("\n") ? 1 : 0) : position.line();
            return line + ": " + (piece.name(encoding).equals("-") ? "stdin" : piece.name(encoding)) + ": ";
        }
        String quoted = text.length() > QUOTED + 3 ? text.substring(0, QUOTED) + " ..." : text + "\n";
        return (atEnd ? lines + 1 : position.line()) + ": \"" + quoted + "\": ";
    }
}
