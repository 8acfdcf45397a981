package org.sedspec.reference.strict;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Script;
import org.sedspec.reference.cycle.FollowingObserver;
import org.sedspec.reference.cycle.RangeStep;

/** Checks that each range is met line by line, as the text imagines it, and what c does with one. */
final class RangeCheck extends FollowingObserver {
    /** What one command with two addresses has seen. */
    private static final class History {
        final Command command;
        long lastSeen;
        long endedAt;
        RangeStep lastStep = RangeStep.OUTSIDE;

        History(Command command) {
            this.command = command;
        }
    }

    private final Judge judge;
    private final Script script;
    private final Map<Command, History> byCommand = new IdentityHashMap<>();
    private final List<History> histories = new ArrayList<>();

    RangeCheck(Judge judge, Script script) {
        this.judge = judge;
        this.script = script;
    }

    @Override
    public void rangeStepped(RangeStep step) {
        Command command = command();
        History history = byCommand.get(command);
        if (history == null) {
            history = new History(command);
            byCommand.put(command, history);
            histories.add(history);
        }
        if (command.addresses().get(0) instanceof Address.Line first
                && history.lastSeen < first.number()
                && first.number() < lineNumber()) {
            judge.weigh(RunReliance.UNSEEN_FIRST_LINE, command.position());
        }
        if (step == RangeStep.PAST_THE_END) {
            judge.weigh(RunReliance.UNSEEN_LAST_LINE, command.position());
        }
        if (history.endedAt == lineNumber()) {
            judge.weigh(RunReliance.REVISITED_RANGE, command.position());
        }
        history.lastSeen = lineNumber();
        history.lastStep = step;
        if (step == RangeStep.LAST || step == RangeStep.ONLY) {
            history.endedAt = lineNumber();
        }
    }

    @Override
    public void applying(Command command) {
        History history = byCommand.get(command);
        if (history == null || !(command.function() instanceof EditFunction.ChangeText)) {
            return;
        }
        if (command.negated()) {
            judge.weigh(RunReliance.CHANGE_NEGATED_RANGE, command.position());
        } else if (history.lastStep.leavesOpen() && !nothingFollows(command)) {
            judge.weigh(RunReliance.CHANGE_MID_RANGE, command.position());
        }
    }

    /** Whether going on with the script would come to the same as starting the next cycle. */
    private boolean nothingFollows(Command command) {
        return state().settings().quiet() && isLast(command, script.commands());
    }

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
        for (History history : histories) {
            Command command = history.command;
            if (history.lastStep.leavesOpen()
                    && !command.negated()
                    && command.function() instanceof EditFunction.ChangeText) {
                judge.weigh(RunReliance.CHANGE_UNCLOSED_RANGE, command.position());
            }
        }
    }
}
