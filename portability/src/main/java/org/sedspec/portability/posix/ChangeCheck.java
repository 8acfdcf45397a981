package org.sedspec.portability.posix;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.RangeStep;
import org.sedspec.portability.detect.Reporter;

/** Checks what c does with a range. */
final class ChangeCheck extends FollowingObserver {
    private final Reporter reporter;
    private final Script script;

    /** An empty RE could tell whether the address of a d after c was tried. */
    private final boolean scriptHasEmptyRegex;

    /** The c commands whose range is open, in the order in which they opened. */
    private final Set<Position> open = new LinkedHashSet<>();

    ChangeCheck(Reporter reporter, Script script) {
        this.reporter = reporter;
        this.script = script;
        this.scriptHasEmptyRegex = script.commands().stream().anyMatch(ChangeCheck::hasEmptyRegex);
    }

    @Override
    public void rangeStepped(RangeStep step) {
        Command command = command();
        if (!(command.function() instanceof EditFunction.ChangeText)) {
            return;
        }
        if (command.negated()) {
            if (!step.selects()) {
                reporter.report(RunIssue.CHANGE_NEGATED_RANGE, command.position());
            }
        } else if (step.leavesOpen()) {
            open.add(command.position());
            boolean endsQuietly = state().settings().quiet() && isLast(command, script.commands());
            if (!endsQuietly && (scriptHasEmptyRegex || !precedesDeletion(command, script.commands()))) {
                reporter.report(RunIssue.CHANGE_MID_RANGE, command.position());
            }
        } else if (step == RangeStep.ONLY
                && command.addresses().get(0) instanceof Address.Context
                && command.addresses().get(1) instanceof Address.LastLine) {
            // The range opened on the last line, so no later line closes it.
            open.add(command.position());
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

    /** Going on also comes to the same if the next command is a d that must select the emptied pattern space. */
    private static boolean precedesDeletion(Command command, List<Command> commands) {
        int next = commands.indexOf(command) + 1;
        if (next > 0) {
            return next < commands.size() && deletesEmptySpace(commands.get(next));
        }
        return commands.stream()
                .anyMatch(outer -> outer.function() instanceof EditFunction.Block block
                        && precedesDeletion(command, block.commands()));
    }

    private static boolean deletesEmptySpace(Command command) {
        return command.function() instanceof EditFunction.Delete
                && !command.negated()
                && command.addresses().size() <= 1
                && command.addresses().stream()
                        .allMatch(address -> address instanceof Address.Context context
                                && context.pattern().text().equals("^$"));
    }

    private static boolean hasEmptyRegex(Command command) {
        if (command.function() instanceof EditFunction.Block block
                && block.commands().stream().anyMatch(ChangeCheck::hasEmptyRegex)) {
            return true;
        }
        if (command.function() instanceof EditFunction.Substitute substitute
                && substitute.pattern().isEmpty()) {
            return true;
        }
        return command.addresses().stream()
                .anyMatch(address -> address instanceof Address.Context context
                        && context.pattern().isEmpty());
    }

    @Override
    public void finished() {
        for (Position command : open) {
            reporter.report(RunIssue.CHANGE_UNCLOSED_RANGE, command);
        }
    }
}
