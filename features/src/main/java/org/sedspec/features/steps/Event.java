package org.sedspec.features.steps;

import org.sedspec.features.bytes.Bytes;

/** Something that happens while the sed runs. Its standard input stays open until the last one is over. */
public sealed interface Event {
    /** Waits until the sed has taken the input so far, and sleeps. How far it has got by then is never judged. */
    record Pause() implements Event {}

    /**
     * Waits for these bytes. If they do not come, no outcome holds.
     *
     * @param file where they must be; empty for standard output
     */
    record Await(Bytes file, Bytes content) implements Event {}

    /** The file is rewritten, or made. */
    record Rewrite(Bytes file, Bytes content) implements Event {}

    /** More bytes go into the pipe. */
    record Feed(Bytes content) implements Event {}

    /** After a {@link Pause}, the sed and all that it has started get the signal. */
    record Send(Signal signal) implements Event {}
}
