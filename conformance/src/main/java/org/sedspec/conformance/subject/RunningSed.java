package org.sedspec.conformance.subject;

import java.io.IOException;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Signal;

/** A sed that has been started, and whose standard input is still open. */
interface RunningSed {
    void feed(Bytes input) throws IOException;

    /** Whether no input is left in the pipe. */
    boolean hasTakenInput() throws IOException;

    /** Whether it seems to wait for more. */
    boolean isAsleep();

    boolean hasEnded();

    Bytes output() throws IOException;

    void send(Signal signal) throws IOException;
}
