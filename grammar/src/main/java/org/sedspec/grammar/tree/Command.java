package org.sedspec.grammar.tree;

import java.util.List;
import org.sedspec.grammar.source.Position;

/**
 * An editing command.
 *
 * @param addresses none, one, or the two of a range
 * @param negated whether a {@code !} precedes the function
 * @param position where the command starts
 * @param text the command as written, a block only as far as its opening brace; empty in a tree that a program built
 */
public record Command(List<Address> addresses, boolean negated, EditFunction function, Position position, String text) {
    public Command {
        addresses = List.copyOf(addresses);
    }

    public static Command of(List<Address> addresses, boolean negated, EditFunction function) {
        return new Command(addresses, negated, function, Position.NONE, "");
    }
}
