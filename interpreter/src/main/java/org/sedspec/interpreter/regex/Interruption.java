package org.sedspec.interpreter.regex;

import java.util.concurrent.CancellationException;

/** Lets another thread end a long search. */
final class Interruption {
    private Interruption() {}

    /** Leaves the thread's flag set, for the caller to see. */
    static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the search was interrupted");
        }
    }
}
