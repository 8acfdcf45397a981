package org.sedspec.interpreter.trace;

import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.io.Outputs;

/** Writes the account of a run to standard error, one step a line, each ending with its clause in brackets. */
public final class Trace {
    private Trace() {}

    public static Observer to(Outputs outputs) {
        return Narrator.telling((depth, clause, words) -> {
            String indent = switch (depth) {
                case CYCLE -> "";
                case COMMAND -> "  ";
                case DETAIL -> "    ";
            };
            outputs.remark(indent + words.get() + "  [" + clause + "]\n");
        });
    }
}
