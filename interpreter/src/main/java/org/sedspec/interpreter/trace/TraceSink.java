package org.sedspec.interpreter.trace;

import java.util.function.Supplier;

/** Receives the account of a run. */
@FunctionalInterface
public interface TraceSink {
    /** How far a step is from the cycle: the cycle's own, a command's, or a part of a command's. */
    enum Depth {
        CYCLE,
        COMMAND,
        DETAIL
    }

    /** Takes one step; its words are valid only during the call, and cost nothing unless they are asked for. */
    void add(Depth depth, String clause, Supplier<String> words);
}
