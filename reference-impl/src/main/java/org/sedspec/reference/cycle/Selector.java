package org.sedspec.reference.cycle;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;

/** The addresses of one command. Clause range.independent: each command has a selector, and so a range, of its own. */
final class Selector {
    private final Command command;
    private final State state;
    private final @Nullable Test first;
    private final @Nullable Test second;

    /** Clauses range.persists, range.unclosed: only this command's second address closes it. */
    private boolean open;

    /** Whether one address matches the pattern space. */
    @FunctionalInterface
    private interface Test {
        boolean matches();
    }

    Selector(Command command, State state) {
        List<Address> addresses = command.addresses();
        this.command = command;
        this.state = state;
        this.first = addresses.isEmpty() ? null : test(addresses.get(0));
        this.second = addresses.size() < 2 ? null : test(addresses.get(1));
    }

    /** Clause negation.inverts: with {@code !}, the function applies where the addresses do not select. */
    boolean applies() {
        return selects() != command.negated();
    }

    /** Whether a range has begun and has not ended with this pattern space. */
    boolean inMidRange() {
        return open;
    }

    /** Clauses address.none, address.one, address.two: every pattern space, each that matches, or a range of them. */
    private boolean selects() {
        if (first == null) {
            return true;
        }
        if (second == null) {
            return first.matches();
        }
        RangeStep step = open ? lookForEnd(second) : lookForStart(first);
        open = step.leavesOpen();
        state.observer.rangeStepped(step);
        return step.selects();
    }

    /**
     * Clauses range.restart, range.end-from-next, range.end-not-after-start: the second address waits for the next
     * pattern space, unless it is a line number that has already come.
     */
    private RangeStep lookForStart(Test start) {
        if (!start.matches()) {
            return RangeStep.OUTSIDE;
        }
        return endLine() <= state.input.lineNumber() ? RangeStep.ONLY : RangeStep.FIRST;
    }

    /** Clauses range.inclusive, range.unseen-boundary: the end is selected, but nothing after a numbered end is. */
    private RangeStep lookForEnd(Test end) {
        if (endLine() < state.input.lineNumber()) {
            return RangeStep.PAST_THE_END;
        }
        return end.matches() ? RangeStep.LAST : RangeStep.INSIDE;
    }

    private long endLine() {
        return command.addresses().get(1) instanceof Address.Line line ? line.number() : Long.MAX_VALUE;
    }

    /** Clauses address.line-number, address.context, address.last-line: the three kinds of address. */
    private Test test(Address address) {
        if (address instanceof Address.Line line) {
            return () -> observed(address, state.input.lineNumber() == line.number());
        }
        if (address instanceof Address.Context context) {
            Regexes.Use regex = state.regexes.compile(context.pattern(), false, command.position());
            return () -> observed(address, regex.matches());
        }
        return () -> observed(address, !state.input.hasNextLine());
    }

    private boolean observed(Address address, boolean matches) {
        state.observer.addressTested(address, matches);
        return matches;
    }
}
