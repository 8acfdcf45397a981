package org.sedspec.interpreter.cycle;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;

/** The addresses of one command. Clause range.independent: each command has a selector, and so a range, of its own. */
public class Selector {
    private final Command command;
    private final State state;
    private final @Nullable BooleanSupplier first;
    private final @Nullable BooleanSupplier second;

    /** Clauses range.persists, range.unclosed: only this command's second address closes it. */
    protected boolean open;

    public Selector(Command command, State state, AddressTests tests) {
        List<Address> addresses = command.addresses();
        this.command = command;
        this.state = state;
        this.first = addresses.isEmpty() ? null : tests.of(addresses.get(0));
        this.second = addresses.size() < 2 ? null : tests.of(addresses.get(1));
    }

    /** Clause negation.inverts: with {@code !}, the function applies where the addresses do not select. */
    final boolean applies() {
        return selects() != command.negated();
    }

    /** Whether a range has begun and has not ended with this pattern space. */
    final boolean inMidRange() {
        return open;
    }

    /** Clauses address.none, address.one, address.two: every pattern space, each that matches, or a range of them. */
    private boolean selects() {
        if (first == null) {
            return true;
        }
        if (second == null) {
            return first.getAsBoolean();
        }
        RangeStep step = open ? lookForEnd(second) : lookForStart(first, second);
        open = step.leavesOpen();
        state.observer.rangeStepped(step);
        return step.selects();
    }

    /**
     * Clauses range.restart, range.end-from-next, range.end-not-after-start: the second address waits for the next
     * pattern space, unless it is a line number that has already come.
     */
    protected RangeStep lookForStart(BooleanSupplier start, BooleanSupplier end) {
        if (!start.getAsBoolean()) {
            return RangeStep.OUTSIDE;
        }
        boolean over = endLine() <= state.input.lineNumber() || (changesToLastLine() && end.getAsBoolean());
        return over ? RangeStep.ONLY : RangeStep.FIRST;
    }

    /** Clauses range.inclusive, range.unseen-boundary: the end is selected, but nothing after a numbered end is. */
    private RangeStep lookForEnd(BooleanSupplier end) {
        if (endLine() < state.input.lineNumber()) {
            return RangeStep.PAST_THE_END;
        }
        return end.getAsBoolean() ? RangeStep.LAST : RangeStep.INSIDE;
    }

    /** The second address, if it is a line number. */
    protected final long endLine() {
        return command.addresses().get(1) instanceof Address.Line line ? line.number() : Long.MAX_VALUE;
    }

    /** After c on the last line no pattern space follows, so a range that waited for one would lose its text. */
    private boolean changesToLastLine() {
        return command.function() instanceof EditFunction.ChangeText
                && !command.negated()
                && command.addresses().get(1) instanceof Address.LastLine;
    }
}
