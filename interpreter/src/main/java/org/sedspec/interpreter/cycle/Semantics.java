package org.sedspec.interpreter.cycle;

import org.sedspec.grammar.tree.Command;

/** What makes a command ready to run. The defaults are POSIX's; a dialect with commands of its own has others. */
public interface Semantics {
    Semantics POSIX = new Semantics() {};

    default Selector selector(Command command, State state) {
        return new Selector(command, state, new AddressTests(state, command.position()));
    }

    default Action action(Command command, Selector selector, State state) {
        return command.function().accept(new Functions(state, selector, command.position()));
    }
}
