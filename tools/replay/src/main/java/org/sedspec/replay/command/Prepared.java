package org.sedspec.replay.command;

/** What becomes of a command that was found. */
public sealed interface Prepared permits SafeCommand, Prepared.LeftOut {
    /** It is never given to a sed. */
    record LeftOut(Omission reason) implements Prepared {}
}
