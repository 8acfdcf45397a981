package org.sedspec.interpreter.cycle;

import java.util.function.BooleanSupplier;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.interpreter.io.Input;

/** A range as POSIX describes it. */
final class PosixRange implements Range {
    private final Input input;
    private final BooleanSupplier start;
    private final BooleanSupplier end;
    private final long endLine;

    /** After c on the last line no pattern space follows, so a range that waited for one would lose its text. */
    private final boolean changesToLastLine;

    /** Clauses range.persists, range.unclosed: only this command's second address closes it. */
    private boolean open;

    PosixRange(Command command, Input input, AddressTests tests) {
        this.input = input;
        this.start = tests.of(command.addresses().get(0));
        this.end = tests.of(command.addresses().get(1));
        this.endLine = Range.endLine(command);
        this.changesToLastLine = command.function() instanceof EditFunction.ChangeText
                && !command.negated()
                && command.addresses().get(1) instanceof Address.LastLine;
    }

    @Override
    public RangeStep step() {
        RangeStep step = open ? Range.lookForEnd(input.lineNumber(), endLine, end) : lookForStart();
        open = step.leavesOpen();
        return step;
    }

    /**
     * Clauses range.restart, range.end-from-next, range.end-not-after-start: the second address waits for the next
     * pattern space, unless it is a line number that has already come.
     */
    private RangeStep lookForStart() {
        if (!start.getAsBoolean()) {
            return RangeStep.OUTSIDE;
        }
        boolean over = endLine <= input.lineNumber() || (changesToLastLine && end.getAsBoolean());
        return over ? RangeStep.ONLY : RangeStep.FIRST;
    }
}
