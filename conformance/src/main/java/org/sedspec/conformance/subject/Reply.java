package org.sedspec.conformance.subject;

import org.sedspec.features.bytes.Bytes;
import org.sedspec.reports.results.Ending;

/**
 * What came back from one start of a subject.
 *
 * @param unread what a seekable input still held for the next reader; empty for a pipe
 */
public record Reply(Ending ending, Bytes stdout, Bytes stderr, Bytes unread) {
    public boolean exited() {
        return ending.kind() == Ending.Kind.EXITED;
    }

    public boolean succeeded() {
        return exited() && ending.number() == 0;
    }

    /** Whether it had to be stopped. */
    public boolean ranAway() {
        return ending.kind() == Ending.Kind.TIMED_OUT || ending.kind() == Ending.Kind.FLOODED;
    }

    public Reply endedBy(Ending.Kind kind) {
        return new Reply(new Ending(kind, 0), stdout, stderr, unread);
    }
}
