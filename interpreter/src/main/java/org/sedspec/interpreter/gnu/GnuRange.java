package org.sedspec.interpreter.gnu;

import java.util.function.BooleanSupplier;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.interpreter.cycle.Range;
import org.sedspec.interpreter.cycle.RangeStep;
import org.sedspec.interpreter.io.Input;

/** A range as GNU sed opens it. It closes as in POSIX. */
final class GnuRange implements Range {
    private static final long NO_LINE = -1;

    private final Input input;
    private final GnuAddressTests tests;
    private final BooleanSupplier start;
    private final BooleanSupplier end;
    private final long startLine;
    private final long endLine;
    private final boolean endsByRegex;
    private boolean open;

    /** Whether a range from a line number has had its one turn. */
    private boolean used;

    GnuRange(Command command, Input input, GnuAddressTests tests) {
        this.input = input;
        this.start = tests.of(command.addresses().get(0));
        this.end = tests.of(command.addresses().get(1));
        this.endLine = Range.endLine(command);
        this.tests = tests;
        this.startLine = command.addresses().get(0) instanceof Address.Line line ? line.number() : NO_LINE;
        this.endsByRegex = command.addresses().get(1) instanceof Address.Context;
        reset();
    }

    /** Clauses gnu.zero-range.basic, gnu.separate.basic: at the start of the input, only a range from line 0 is open. */
    void reset() {
        open = startLine == 0;
        used = open;
    }

    @Override
    public RangeStep step() {
        RangeStep step = open ? Range.lookForEnd(input.lineNumber(), endLine, end) : lookForStart();
        open = step.leavesOpen();
        return step;
    }

    /**
     * A first line that went by while control was elsewhere opens the range late, unless its last line has gone by too.
     * Of the second addresses, only an RE waits for the next pattern space.
     */
    private RangeStep lookForStart() {
        long line = input.lineNumber();
        boolean late = startLine != NO_LINE && line > startLine;
        if (used || !(late || start.getAsBoolean())) {
            return RangeStep.OUTSIDE;
        }
        used = startLine != NO_LINE;
        tests.opening = line;
        if (line > endLine) {
            return late ? RangeStep.PAST_THE_END : RangeStep.ONLY;
        }
        return !endsByRegex && end.getAsBoolean() ? RangeStep.ONLY : RangeStep.FIRST;
    }
}
