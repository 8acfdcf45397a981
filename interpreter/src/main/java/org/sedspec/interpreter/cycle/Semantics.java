package org.sedspec.interpreter.cycle;

import java.util.List;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;

/** Makes each command ready to run. The defaults are POSIX's, and a dialect falls back on them for all it shares. */
public interface Semantics {
    Semantics POSIX = new Semantics() {};

    default Selector selector(Command command, State state) {
        AddressTests tests = new AddressTests(state, command.position());
        List<Address> addresses = command.addresses();
        return switch (addresses.size()) {
            case 0 -> Selector.ofEveryLine(command, state);
            case 1 -> Selector.ofAddress(command, state, tests.of(addresses.get(0)));
            default -> Selector.ofRange(command, state, new PosixRange(command, state.input, tests));
        };
    }

    /** {@code posix} makes POSIX's action for any function of this command. */
    default Action action(EditFunction function, Functions posix) {
        return function.accept(posix);
    }
}
