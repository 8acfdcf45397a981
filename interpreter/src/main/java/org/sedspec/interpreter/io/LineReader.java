package org.sedspec.interpreter.io;

import java.io.IOException;
import java.io.InputStream;

/** Takes lines from one stream. It reads only when its buffer is empty, so an interactive line is handled at once. */
public final class LineReader implements AutoCloseable {
    private static final int LARGEST_BUFFER = 1 << 16;

    private final InputStream source;
    private final boolean closesSource;
    private final Outputs outputs;
    private byte[] buffer = new byte[1 << 10];
    private int next;
    private int limit;
    private boolean ended;
    private boolean unbuffered;

    LineReader(InputStream source, boolean closesSource, Outputs outputs) {
        this.source = source;
        this.closesSource = closesSource;
        this.outputs = outputs;
    }

    /** From now on takes one byte at a time, and so leaves in a pipe all that it does not use. */
    void readUnbuffered() {
        unbuffered = true;
    }

    public boolean hasLine() throws IOException {
        return next < limit || fill();
    }

    /** Clause input.lines: appends the bytes up to the next newline, and says whether there was one. */
    public boolean appendLineTo(Space space) throws IOException {
        do {
            int end = ByteSearch.indexOf(space.newline(), buffer, next, limit);
            space.append(buffer, next, end);
            if (end < limit) {
                next = end + 1;
                return true;
            }
            next = limit;
        } while (fill());
        return false;
    }

    /** Takes the rest of the stream, or stops soon after it has {@code enough} bytes. */
    public byte[] readRest(int enough) throws IOException {
        Space rest = new Space();
        while (rest.length() < enough && hasLine()) {
            rest.append(buffer, next, limit);
            next = limit;
        }
        return rest.toByteArray();
    }

    /** How many bytes have left the stream but have not been used. */
    int unused() {
        return limit - next;
    }

    @Override
    public void close() throws IOException {
        if (closesSource) {
            source.close();
        }
    }

    /** Output is flushed first: the read may block, and an interactive user must see the last answer. */
    private boolean fill() throws IOException {
        if (ended) {
            return false;
        }
        Failure.ifInterrupted();
        outputs.flush();
        if (limit == buffer.length && limit < LARGEST_BUFFER) {
            buffer = new byte[4 * limit];
        }
        next = 0;
        limit = 0;
        while (limit == 0 && !ended) {
            int count = source.read(buffer, 0, unbuffered ? 1 : buffer.length);
            ended = count < 0;
            limit = Math.max(count, 0);
        }
        return !ended;
    }
}
