package org.sedspec.interpreter.cycle;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sedspec.interpreter.io.LineReader;
import org.sedspec.interpreter.io.Output;
import org.sedspec.interpreter.io.Sources;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.io.SystemErrors;

/** The output that a and r commands have scheduled. */
public final class TextQueue {
    private final List<Queued> entries = new ArrayList<>();
    private final Space line = new Space();
    private final Sources sources;
    private final Output output;
    private final Observer observer;

    private boolean completesLine;

    TextQueue(Sources sources, Output output, Observer observer) {
        this.sources = sources;
        this.output = output;
        this.observer = observer;
    }

    /** Drops all that is scheduled. */
    public void clear() {
        completesLine = false;
        entries.clear();
    }

    /** Has an incomplete line get its newline when the queue is next written, even if nothing is in it. */
    public void completeLine() {
        completesLine = true;
    }

    public void add(Queued entry) {
        entries.add(entry);
    }

    List<Queued> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** Clause queue.order: entries are written in the order in which their commands were applied. */
    void write() {
        if (completesLine) {
            completesLine = false;
            output.completeLine();
        }
        if (entries.isEmpty()) {
            return;
        }
        for (Queued entry : entries) {
            observer.writingQueued(entry);
            if (entry instanceof Queued.Text text) {
                output.write(
                        text.bytes().bytes(), text.bytes().start(), text.bytes().end());
            } else if (entry instanceof Queued.Rfile rfile) {
                copy(rfile.name());
            }
        }
        entries.clear();
    }

    /** Clauses read.when-written, read.unreadable: the file is opened only now, and is empty if it cannot be read. */
    public void copy(String name) {
        try (LineReader reader = sources.open(name)) {
            while (reader.hasLine()) {
                line.clear();
                boolean complete = reader.appendLineTo(line);
                observer.copyingLine(name, line, complete);
                if (complete) {
                    line.appendNewline();
                }
                output.write(line.bytes(), line.start(), line.end());
            }
        } catch (IOException unreadable) {
            observer.rfileUnreadable(name, SystemErrors.reason(unreadable));
        }
    }
}
