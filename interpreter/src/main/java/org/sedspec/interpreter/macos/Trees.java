package org.sedspec.interpreter.macos;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sedspec.grammar.tree.Regex;

/** Builds one tree of an RE from another. */
final class Trees {
    /** A matching list with no member. */
    static final Regex NEVER = new Regex.Bracket(false, List.of());

    private Trees() {}

    /** The same node over changed children. */
    static Regex mapChildren(Regex regex, UnaryOperator<Regex> change) {
        List<Regex> children = new ArrayList<>();
        for (Regex child : regex.children()) {
            children.add(change.apply(child));
        }
        if (regex instanceof Regex.Group group) {
            return new Regex.Group(group.number(), children.get(0));
        } else if (regex instanceof Regex.Repeat repeat) {
            return new Regex.Repeat(children.get(0), repeat.min(), repeat.max(), repeat.minimal());
        } else if (regex instanceof Regex.Alternation) {
            return new Regex.Alternation(children);
        }
        return regex instanceof Regex.Concatenation ? new Regex.Concatenation(children) : regex;
    }
}
