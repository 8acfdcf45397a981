package org.sedspec.replay;

import java.util.List;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.MatchOutcome;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.regex.Matcher;

/**
 * Sees whether an input makes a script do something: a substitution is made, or an address selects a line for a function
 * other than s. A script with no s and no address does something on any line.
 */
final class Activity implements Observer {
    private final boolean unconditional;
    private boolean acted;

    Activity(Script script) {
        this.unconditional = isUnconditional(script.commands());
    }

    private static boolean isUnconditional(List<Command> commands) {
        return commands.stream()
                .allMatch(command -> command.addresses().isEmpty()
                        && !(command.function() instanceof EditFunction.Substitute)
                        && (!(command.function() instanceof EditFunction.Block block)
                                || isUnconditional(block.commands())));
    }

    @Override
    public void applying(Command command) {
        acted |= unconditional
                || (!command.addresses().isEmpty() && !(command.function() instanceof EditFunction.Substitute));
    }

    @Override
    public void matched(Matcher match, MatchOutcome use) {
        acted |= use == MatchOutcome.REPLACED;
    }

    boolean acted() {
        return acted;
    }
}
