package org.sedspec.reference.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A buffered destination: standard output, standard error or a wfile. */
public final class Output {
    private static final int LARGEST_BUFFER = 1 << 16;

    private final String name;
    private final OutputStream sink;

    /** Starts small, since a script may have thousands of wfiles. */
    private byte[] buffer = new byte[512];

    private int size;
    private boolean owesNewline;
    private long flushed;

    Output(String name, OutputStream sink) {
        this.name = name;
        this.sink = sink;
    }

    public void write(byte[] text) {
        write(text, 0, text.length);
    }

    public void write(byte[] text, int from, int to) {
        if (owesNewline) {
            owesNewline = false;
            writeNewline();
        }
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

    /** Clause input.incomplete-line: the newline of an incomplete line is held back until more is written. */
    public void writeLine(byte[] text, int from, int to, boolean complete) {
        write(text, from, to);
        if (complete) {
            writeNewline();
        } else {
            owesNewline = true;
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

    void close() {
        try (sink) {
            flush();
        } catch (IOException error) {
            throw failure(error);
        }
    }

    /** How many bytes have been written so far, flushed or not. */
    public long count() {
        return flushed + size;
    }

    private void writeNewline() {
        if (size == buffer.length) {
            makeRoom();
        }
        buffer[size++] = '\n';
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
        return SystemErrors.isClosedPipe(reason)
                ? new Failure(ExitStatus.CLOSED_PIPE, "")
                : new Failure(ExitStatus.CANNOT_CONTINUE, "cannot write to " + name + ": " + reason);
    }
}
