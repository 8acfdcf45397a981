package org.sedspec.interpreter.cycle;

import java.util.function.BooleanSupplier;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Address;
import org.sedspec.interpreter.io.Input;
import org.sedspec.interpreter.regex.Lines;

/** Makes the addresses of one command ready to be tried on the pattern space. */
public class AddressTests {
    protected final State state;
    protected final Position position;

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
            Regexes.Use regex = compile(context);
            return () -> observed(address, regex.matches());
        }
        return () -> observed(address, input.atLastLine());
    }

    protected Regexes.Use compile(Address.Context address) {
        return state.regexes.compile(address.pattern(), false, Lines.IGNORED, position);
    }

    protected final boolean observed(Address address, boolean matches) {
        state.observer.addressTested(address, matches);
        return matches;
    }
}
