package org.sedspec.interpreter.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;

/** Everything that a run reads from: input files, script files, rfiles and standard input. */
public final class Sources {
    private final StandardStreams streams;
    private final Directory directory;
    private final Outputs outputs;
    private final boolean dashIsStandardInput;
    private final LineReader standardInput;

    public Sources(StandardStreams streams, Directory directory, Outputs outputs, boolean dashIsStandardInput) {
        this.streams = streams;
        this.directory = directory;
        this.outputs = outputs;
        this.dashIsStandardInput = dashIsStandardInput;
        this.standardInput = new LineReader(streams.in(), false, outputs);
    }

    LineReader standardInput() {
        return standardInput;
    }

    /** Clauses input.dash, option.script-file-dash, qnx.dash-operand.plain-file: a file on the command line. */
    public LineReader openArgument(String name) throws IOException {
        return dashIsStandardInput && name.equals("-") ? standardInput : open(name);
    }

    /** Output is flushed first: the file may be a wfile, or a FIFO that blocks when it is opened. */
    public LineReader open(String name) throws IOException {
        if (name.equals("/dev/stdin")) {
            return standardInput;
        }
        return openFile(name);
    }

    /** Opens a file, even if its name would elsewhere mean standard input. */
    public LineReader openFile(String name) throws IOException {
        outputs.flush();
        return new LineReader(directory.open(name), true, outputs);
    }

    /** A reader that has no line. */
    public LineReader nothing() {
        return new LineReader(new ByteArrayInputStream(new byte[0]), false, outputs);
    }

    public Directory directory() {
        return directory;
    }

    /** Takes no more of standard input than is used, even from a pipe. */
    public void readUnbuffered() {
        standardInput.readUnbuffered();
    }

    /** Clause input.seekable-offset: what was read ahead is left for the next reader. */
    public void giveBackUnusedInput() {
        try {
            if (standardInput.unused() > 0) {
                streams.seek().back(standardInput.unused());
            }
        } catch (IOException notSeekable) {
            // The clause asks this only of a seekable file.
        }
    }
}
