package org.sedspec.interpreter.macos;

import java.util.function.BooleanSupplier;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.interpreter.cycle.AddressTests;
import org.sedspec.interpreter.cycle.Range;
import org.sedspec.interpreter.cycle.RangeStep;
import org.sedspec.interpreter.cycle.State;
import org.sedspec.interpreter.io.Input;

/**
 * A range on macOS. One that ends with {@code +N} closes only when a later line comes, and that line cannot open it
 * again.
 */
final class MacosRange implements Range {
    private final Input input;
    private final AddressTests tests;
    private final Address second;
    private final BooleanSupplier start;
    private final BooleanSupplier end;
    private final long endLine;
    private RangeStep last = RangeStep.OUTSIDE;
    private long firstLine;

    /** {@code end} is not used if the second address is {@code +N}. */
    MacosRange(Command command, State state, BooleanSupplier start, BooleanSupplier end) {
        this.input = state.input();
        this.tests = new AddressTests(state, command.position());
        this.second = command.addresses().get(1);
        this.start = start;
        this.end = end;
        this.endLine = Range.endLine(command);
    }

    /** Under -i, no range goes on into the next file. */
    void close() {
        last = RangeStep.OUTSIDE;
    }

    @Override
    public RangeStep step() {
        last = last.leavesOpen() ? lookForEnd() : lookForStart();
        return last;
    }

    /** Whether the present pattern space is seen to be the last of the range. */
    boolean endsHere() {
        return last.selects() && !last.leavesOpen();
    }

    private RangeStep lookForStart() {
        if (!start.getAsBoolean()) {
            return RangeStep.OUTSIDE;
        }
        firstLine = input.lineNumber();
        boolean over = second instanceof GnuAddress.Following following ? following.count() == 0 : endLine <= firstLine;
        return over ? RangeStep.ONLY : RangeStep.FIRST;
    }

    private RangeStep lookForEnd() {
        if (second instanceof GnuAddress.Following following) {
            boolean past = tests.observed(second, input.lineNumber() - firstLine > following.count());
            return past ? RangeStep.OUTSIDE : RangeStep.INSIDE;
        }
        return Range.lookForEnd(input.lineNumber(), endLine, end);
    }
}
