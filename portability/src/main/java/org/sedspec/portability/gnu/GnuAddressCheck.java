package org.sedspec.portability.gnu;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Script;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.RangeStep;
import org.sedspec.portability.detect.Reporter;

/** Checks that the lines which {@code +N}, {@code ~N} and {@code 0r} count on do reach their commands. */
final class GnuAddressCheck extends FollowingObserver {
    private final Reporter reporter;
    private final List<Command> prepends = new ArrayList<>();
    private final List<Command> unreached = new ArrayList<>();

    /** The last line of each open range that counts its lines. */
    private final IdentityHashMap<Command, Long> ends = new IdentityHashMap<>();

    private final Set<Command> seenAtFirstLine = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean printed;

    GnuAddressCheck(Reporter reporter, Script script) {
        this.reporter = reporter;
        gather(script.commands());
        unreached.addAll(prepends);
    }

    private void gather(List<Command> commands) {
        for (Command command : commands) {
            if (command.function() instanceof GnuFunction.PrependFile) {
                prepends.add(command);
            } else if (command.function() instanceof EditFunction.Block block) {
                gather(block.commands());
            }
        }
    }

    @Override
    public void lineRead(int kept) {
        if (lineNumber() == 1) {
            ends.clear();
            seenAtFirstLine.clear();
            printed = false;
            unreached.clear();
            unreached.addAll(prepends);
        }
    }

    @Override
    public void applying(Command command) {
        if (!printed) {
            unreached.remove(command);
        }
        printed |= printsAtOnce(command.function());
    }

    private static boolean printsAtOnce(EditFunction function) {
        return function instanceof EditFunction.Print
                || function instanceof EditFunction.PrintFirstLine
                || function instanceof EditFunction.LineNumber
                || function instanceof EditFunction.InsertText
                || function instanceof EditFunction.ListUnambiguously
                || function instanceof GnuFunction.ListAtWidth
                || function instanceof GnuFunction.PrintFileName
                || (function instanceof GnuFunction.Execute execute
                        && !execute.command().isEmpty())
                || (function instanceof EditFunction.Substitute substitute
                        && substitute.flags().print());
    }

    @Override
    public void rangeStepped(RangeStep step) {
        Command command = command();
        Address end = command.addresses().get(1);
        if (lineNumber() == 1) {
            seenAtFirstLine.add(command);
        } else if (command.addresses().get(0).equals(new Address.Line(0)) && !seenAtFirstLine.contains(command)) {
            reporter.report(GnuIssue.UNSEEN_ZERO_START, command.position());
        }
        Long last = ends.remove(command);
        if (last != null && lineNumber() > last) {
            boolean relative = end instanceof GnuAddress.Following;
            reporter.report(relative ? GnuIssue.UNSEEN_RELATIVE_END : GnuIssue.UNSEEN_MULTIPLE, command.position());
        }
        if (opensLate(command, step) && end instanceof GnuAddress.Following) {
            reporter.report(GnuIssue.UNSEEN_RELATIVE_START, command.position());
        } else if (opensLate(command, step) && end instanceof GnuAddress.UpToMultiple) {
            reporter.report(GnuIssue.UNSEEN_MULTIPLE_START, command.position());
        }
        if (step == RangeStep.ONLY && end instanceof GnuAddress.EveryNth) {
            reporter.report(GnuIssue.STEP_AS_END, command.position());
        }
        if (step == RangeStep.INSIDE && last != null) {
            ends.put(command, last);
        } else if (step == RangeStep.FIRST && end instanceof GnuAddress.Following following) {
            ends.put(command, lineNumber() + Math.min(following.count(), Integer.MAX_VALUE));
        } else if (step == RangeStep.FIRST
                && end instanceof GnuAddress.UpToMultiple multiple
                && multiple.factor() > 0) {
            ends.put(command, (lineNumber() / multiple.factor() + 1) * multiple.factor());
        }
    }

    private boolean opensLate(Command command, RangeStep step) {
        return (step == RangeStep.FIRST || step == RangeStep.ONLY)
                && command.addresses().get(0) instanceof Address.Line first
                && first.number() < lineNumber();
    }

    @Override
    public void cycleEnding(Next ending) {
        finished();
    }

    @Override
    public void finished() {
        if (!unreached.isEmpty()) {
            reporter.report(GnuIssue.PREPEND_NOT_REACHED, unreached.get(0).position());
        }
    }
}
