package org.sedspec.conformance.subject;

import java.util.List;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Event;
import org.sedspec.reports.results.Ending;

/**
 * What came back from one start of a subject.
 *
 * @param unread what a seekable or shared input still held for the next reader; else empty
 * @param awaited what was there at each {@link Event.Await}, in order
 */
public record Reply(Ending ending, Bytes stdout, Bytes stderr, Bytes unread, List<Bytes> awaited) {
    /** A reply for which nothing was awaited. */
    public Reply(Ending ending, Bytes stdout, Bytes stderr, Bytes unread) {
        this(ending, stdout, stderr, unread, List.of());
    }

    /** The reply of a process that ended with the status, as a shell reports it. It may show a signal or a crash. */
    public static Reply of(int status, Bytes stdout, Bytes stderr, Bytes unread) {
        Ending ending = Ending.ofStatus(status);
        boolean crashed = ending.kind() == Ending.Kind.EXITED
                && CrashReport.in(status, stderr).isPresent();
        return new Reply(crashed ? new Ending(Ending.Kind.CRASHED, status) : ending, stdout, stderr, unread);
    }

    public Reply withAwaited(List<Bytes> seen) {
        return new Reply(ending, stdout, stderr, unread, List.copyOf(seen));
    }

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
        return new Reply(new Ending(kind, 0), stdout, stderr, unread, awaited);
    }
}
