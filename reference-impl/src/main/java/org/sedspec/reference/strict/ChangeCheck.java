package org.sedspec.reference.strict;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Script;
import org.sedspec.reference.cycle.FollowingObserver;
import org.sedspec.reference.cycle.RangeStep;

/** Checks what c does with a range. */
final class ChangeCheck extends FollowingObserver {
    private final Judge judge;
    private final Script script;

    /** The c commands whose range is open, in the order in which they opened. */
    private final Set<Position> open = new LinkedHashSet<>();

    ChangeCheck(Judge judge, Script script) {
        this.judge = judge;
        this.script = script;
    }

    @Override
    public void rangeStepped(RangeStep step) {
        Command command = command();
        if (!(command.function() instanceof EditFunction.ChangeText)) {
            return;
        }
        if (command.negated()) {
            if (!step.selects()) {
                judge.weigh(RunReliance.CHANGE_NEGATED_RANGE, command.position());
            }
        } else if (step.leavesOpen()) {
            open.add(command.position());
            if (!(state().settings().quiet() && isLast(command, script.commands()))) {
                judge.weigh(RunReliance.CHANGE_MID_RANGE, command.position());
            }
        } else {
            open.remove(command.position());
        }
    }

    /** Under -n, going on after the last command comes to the same as starting the next cycle. */
    private static boolean isLast(Command command, List<Command> commands) {
        if (commands.isEmpty()) {
            return false;
        }
        Command last = commands.get(commands.size() - 1);
        return last.function() instanceof EditFunction.Block block
                ? isLast(command, block.commands())
                : last.equals(command);
    }

    @Override
    public void finished() {
        for (Position command : open) {
            judge.weigh(RunReliance.CHANGE_UNCLOSED_RANGE, command);
        }
    }
}
