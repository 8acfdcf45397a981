package org.sedspec.conformance.subject;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.exec.ExecuteStreamHandler;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.ScenarioBuilder;

/** Writes the input into a child's pipe, without ever waiting for a child that does not read. */
final class InputFeeder implements ExecuteStreamHandler {
    private final Bytes input;
    private OutputStream pipe = OutputStream.nullOutputStream();

    InputFeeder(Bytes input) {
        this.input = input;
    }

    @Override
    public void setProcessInputStream(OutputStream stream) {
        if (input.length() <= ScenarioBuilder.PIPE_CAPACITY) {
            pipe = stream;
        } else {
            Threads.POOL.execute(() -> feed(stream));
        }
    }

    @Override
    public void start() {
        feed(pipe);
    }

    private void feed(OutputStream stream) {
        try (stream) {
            stream.write(input.toArray());
        } catch (IOException e) {
            // A sed may quit before it has read its input.
        }
    }

    @Override
    public void setProcessOutputStream(InputStream redirected) {}

    @Override
    public void setProcessErrorStream(InputStream redirected) {}

    @Override
    public void stop() {}
}
