package org.sedspec.interpreter.macos;

import org.sedspec.interpreter.io.IncompleteLines;
import org.sedspec.interpreter.io.Output;

/** What macOS writes after a line that was read without a newline. It holds none back. */
enum MacosLineEnds implements IncompleteLines {
    /** Clause macos.departures.missing-newline: nothing, so that the next output joins the line. */
    AS_READ,
    /** In a wfile. */
    WITH_NEWLINE;

    @Override
    public void end(Output output) {
        if (this == WITH_NEWLINE) {
            output.writeNewline();
        }
    }
}
