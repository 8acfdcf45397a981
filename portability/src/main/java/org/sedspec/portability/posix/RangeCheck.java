package org.sedspec.portability.posix;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.gnu.GnuModifier;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.RangeStep;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.portability.detect.Reporter;

/** Checks that each range meets its first and last lines, once each. */
final class RangeCheck extends FollowingObserver {
    /** What one command with two addresses has seen. */
    private static final class History {
        /** Its second address, if that is a RE, to try on the lines that the command may never see. */
        final @Nullable Matcher end;

        long lastSeen;
        long endedAt;
        boolean open;
        boolean endInPatternSpace;
        boolean missedEnd;

        History(Command command, Encoding encoding) {
            end = command.addresses().get(1) instanceof Address.Context context
                            && !context.pattern().isEmpty()
                    ? Matcher.compile(
                            context.pattern(), encoding, context.modifiers().contains(GnuModifier.IGNORE_CASE))
                    : null;
        }
    }

    private final Reporter reporter;
    private final IdentityHashMap<Command, History> histories = new IdentityHashMap<>();

    RangeCheck(Reporter reporter) {
        this.reporter = reporter;
    }

    @Override
    public void lineRead(int kept) {
        // Where files are separate, each starts anew.
        if (lineNumber() == 1) {
            histories.clear();
        }
        Space space = state().patternSpace();
        for (History history : histories.values()) {
            if (history.open && history.end != null && kept == 0) {
                history.missedEnd |= history.endInPatternSpace;
                history.endInPatternSpace = history.end.test(space.bytes(), space.start(), space.end());
            }
        }
    }

    @Override
    public void rangeStepped(RangeStep step) {
        Command command = command();
        History history = histories.computeIfAbsent(
                command, range -> new History(range, state().settings().encoding()));
        Address first = command.addresses().get(0);
        if (first instanceof Address.Line line && history.lastSeen < line.number() && line.number() < lineNumber()) {
            reporter.report(RunIssue.UNSEEN_FIRST_LINE, command.position());
        }
        if (step == RangeStep.PAST_THE_END) {
            reporter.report(RunIssue.UNSEEN_LAST_LINE, command.position());
        }
        if (history.missedEnd) {
            reporter.report(RunIssue.UNSEEN_LAST_MATCH, command.position());
        }
        // A sed may close a range to $ at once if it opens on the last line.
        boolean lastLineAgain = step == RangeStep.LAST
                && history.lastSeen == lineNumber()
                && command.addresses().get(1) instanceof Address.LastLine;
        if (history.endedAt == lineNumber() || lastLineAgain) {
            reporter.report(RunIssue.REVISITED_RANGE, command.position());
        }
        if (step == RangeStep.ONLY && first instanceof Address.Context) {
            reporter.report(RunIssue.PATTERN_THEN_PASSED_NUMBER, command.position());
        }
        history.lastSeen = lineNumber();
        history.open = step.leavesOpen();
        history.endInPatternSpace = false;
        if (step == RangeStep.LAST || step == RangeStep.ONLY) {
            history.endedAt = lineNumber();
        }
    }
}
