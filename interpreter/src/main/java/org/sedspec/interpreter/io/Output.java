package org.sedspec.interpreter.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.sedspec.interpreter.platform.Platform;

/** A buffered destination: standard output, standard error or a wfile. */
public final class Output {
    private static final int LARGEST_BUFFER = 1 << 16;

    private final Platform platform;
    private String name;
    private OutputStream sink;

    /** Starts small, since a script may have thousands of wfiles. */
    private byte[] buffer = new byte[512];

    private int size;
    private boolean owesNewline;
    private IncompleteLines incompleteLines = IncompleteLines.HELD_BACK;
    private byte newline;
    private long flushed;

    public Output(String name, OutputStream sink, Platform platform) {
        this.name = name;
        this.sink = sink;
        this.platform = platform;
    }

    /** After this is closed, makes it a fresh output to another place. */
    public void reopen(String otherName, OutputStream otherSink) {
        name = otherName;
        sink = otherSink;
        owesNewline = false;
    }

    /** A stream into this output that neither writes a held-back newline nor flushes. */
    OutputStream bypass() {
        return new Sink(this::put);
    }

    public void write(byte[] text) {
        write(text, 0, text.length);
    }

    public void write(byte[] text, int from, int to) {
        completeLine();
        put(text, from, to);
    }

    public void endIncompleteLines(IncompleteLines way) {
        incompleteLines = way;
    }

    void holdNewlineBack() {
        owesNewline = true;
    }

    /** Writes the newline that was held back, if one was. */
    public void completeLine() {
        if (owesNewline) {
            owesNewline = false;
            writeNewline();
        }
    }

    private void put(byte[] text, int from, int to) {
        while (to - from > buffer.length - size) {
            int part = buffer.length - size;
            System.arraycopy(text, from, buffer, size, part);
            size += part;
            from += part;
            makeRoom();
        }
        System.arraycopy(text, from, buffer, size, to - from);
        size += to - from;
    }

    public void writeLine(Space line, int end, boolean complete) {
        writeLine(line, end, complete, incompleteLines);
    }

    void writeLine(Space line, int end, boolean complete, IncompleteLines otherwise) {
        write(line.bytes(), line.start(), end);
        newline = line.newline();
        if (complete) {
            writeNewline();
        } else {
            otherwise.end(this);
        }
    }

    /** Clauses error.unwritable-output, error.unwritable-file: a failed write ends the run. */
    public void flush() {
        if (size == 0) {
            return;
        }
        int count = size;
        size = 0;
        flushed += count;
        try {
            sink.write(buffer, 0, count);
            sink.flush();
        } catch (IOException error) {
            throw failure(error);
        }
    }

    public void close() {
        OutputStream closing = sink;
        try (closing) {
            flush();
        } catch (IOException error) {
            throw failure(error);
        }
    }

    /** How many bytes have been written so far, flushed or not. */
    public long count() {
        return flushed + size;
    }

    /** Ends the line that was written last. */
    public void writeNewline() {
        if (size == buffer.length) {
            makeRoom();
        }
        buffer[size++] = newline;
    }

    private void makeRoom() {
        if (buffer.length < LARGEST_BUFFER) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        } else {
            flush();
        }
    }

    private Failure failure(IOException error) {
        String reason = SystemErrors.reason(error);
        return platform.endsInSilence(reason)
                ? new Failure(ExitStatus.CLOSED_PIPE, "")
                : new Failure(ExitStatus.CANNOT_CONTINUE, "cannot write to " + name + ": " + reason);
    }
}
