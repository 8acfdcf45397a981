package org.sedspec.interpreter.cycle;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Command;

/** The addresses of one command. Clause range.independent: each command has a selector, and so a range, of its own. */
public final class Selector {
    private final boolean negated;
    private final Observer observer;
    private final @Nullable BooleanSupplier address;
    private final @Nullable Range range;

    private boolean inMidRange;

    private Selector(Command command, State state, @Nullable BooleanSupplier address, @Nullable Range range) {
        this.negated = command.negated();
        this.observer = state.observer;
        this.address = address;
        this.range = range;
    }

    public static Selector ofEveryLine(Command command, State state) {
        return new Selector(command, state, null, null);
    }

    public static Selector ofAddress(Command command, State state, BooleanSupplier address) {
        return new Selector(command, state, address, null);
    }

    public static Selector ofRange(Command command, State state, Range range) {
        return new Selector(command, state, null, range);
    }

    /** Clause negation.inverts: with {@code !}, the function applies where the addresses do not select. */
    boolean applies() {
        return selects() != negated;
    }

    /** Whether a range has begun and has not ended with this pattern space. */
    boolean inMidRange() {
        return inMidRange;
    }

    /** Clauses address.none, address.one, address.two: every pattern space, each that matches, or a range of them. */
    private boolean selects() {
        if (range == null) {
            return address == null || address.getAsBoolean();
        }
        RangeStep step = range.step();
        inMidRange = step.leavesOpen();
        observer.rangeStepped(step);
        return step.selects();
    }
}
