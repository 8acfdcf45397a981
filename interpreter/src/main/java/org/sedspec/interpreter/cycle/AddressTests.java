package org.sedspec.interpreter.cycle;

import java.util.function.BooleanSupplier;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Address;
import org.sedspec.interpreter.io.Input;
import org.sedspec.interpreter.regex.Lines;

/** Makes the addresses of one command ready to be tried on the pattern space. */
public final class AddressTests {
    private final State state;
    private final Position position;

    public AddressTests(State state, Position position) {
        this.state = state;
        this.position = position;
    }

    /** Clauses address.line-number, address.context, address.last-line: the three kinds of address. */
    public BooleanSupplier of(Address address) {
        Input input = state.input;
        if (address instanceof Address.Line line) {
            return () -> observed(address, input.lineNumber() == line.number());
        }
        if (address instanceof Address.Context context) {
            return ofRegex(context, false, Lines.IGNORED);
        }
        return () -> observed(address, input.atLastLine());
    }

    /** A context address, with the flags that a dialect may give it. */
    public BooleanSupplier ofRegex(Address.Context address, boolean ignoreCase, Lines lines) {
        Regexes.Use regex = state.regexes.compile(address.pattern(), ignoreCase, lines, position);
        return () -> observed(address, regex.matches());
    }

    /** Tells the observer the result of a test, and returns it. */
    public boolean observed(Address address, boolean matches) {
        state.observer.addressTested(address, matches);
        return matches;
    }
}
