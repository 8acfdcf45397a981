package org.sedspec.interpreter.gnu;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.LineReader;
import org.sedspec.interpreter.io.Sources;
import org.sedspec.interpreter.io.Space;

/** Clause gnu.read-line.basic: a file that R takes lines from. All commands that name it share one place in it. */
final class LineFile {
    private final String name;
    private final Sources sources;
    private final byte newline;

    /** The lines read so far, if the file may be rewound: by then -i may have put another under its name. */
    private final @Nullable List<Space> kept;

    private @Nullable LineReader reader;
    private boolean ended;
    private int next;

    LineFile(String name, Sources sources, byte newline, boolean rewinds) {
        this.name = name;
        this.sources = sources;
        this.newline = newline;
        this.kept = rewinds && !name.equals("/dev/stdin") ? new ArrayList<>() : null;
    }

    /** The next line, with its newline if it has one; null at the end, or if the file cannot be read. */
    @Nullable
    Space nextLine() {
        if (kept == null) {
            return read();
        }
        if (next == kept.size()) {
            Space line = read();
            if (line == null) {
                return null;
            }
            kept.add(line);
        }
        return kept.get(next++);
    }

    void rewind() {
        next = 0;
    }

    void close() {
        ended = true;
        try {
            if (reader != null) {
                reader.close();
            }
        } catch (IOException unreadable) {
            // No error in reading this file is reported.
        }
    }

    private @Nullable Space read() {
        try {
            if (!ended && reader == null) {
                reader = sources.open(name);
            }
            if (!ended && reader != null && reader.hasLine()) {
                Space line = new Space(newline);
                if (reader.appendLineTo(line)) {
                    line.appendNewline();
                }
                return line;
            }
        } catch (IOException unreadable) {
            Failure.ifInterrupted();
        }
        close();
        return null;
    }
}
