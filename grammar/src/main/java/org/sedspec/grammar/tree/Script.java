package org.sedspec.grammar.tree;

import java.util.List;

/**
 * A whole script.
 *
 * @param quiet whether it starts with {@code #n}, which acts as -n
 */
public record Script(List<Command> commands, boolean quiet) {
    public Script {
        commands = List.copyOf(commands);
    }
}
