package org.sedspec.interpreter.cycle;

import java.util.function.BooleanSupplier;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;

/** The two addresses of one command, with what they remember from one pattern space to the next. */
public interface Range {
    /** Where the present pattern space lies. Called once each time that control reaches the command. */
    RangeStep step();

    /** The line number that the command's second address is; {@link Long#MAX_VALUE} if it is another kind. */
    static long endLine(Command command) {
        return command.addresses().get(1) instanceof Address.Line line ? line.number() : Long.MAX_VALUE;
    }

    /** Clauses range.inclusive, range.unseen-boundary: the end is selected, but nothing after a numbered end is. */
    static RangeStep lookForEnd(long line, long endLine, BooleanSupplier end) {
        if (endLine < line) {
            return RangeStep.PAST_THE_END;
        }
        return end.getAsBoolean() ? RangeStep.LAST : RangeStep.INSIDE;
    }
}
