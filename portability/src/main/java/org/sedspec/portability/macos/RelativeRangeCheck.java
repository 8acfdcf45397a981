package org.sedspec.portability.macos;

import java.util.IdentityHashMap;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.RangeStep;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.portability.detect.Reporter;
import org.sedspec.portability.posix.RunIssue;

/** Checks each range that ends with {@code +N}. Apple's sed closes one a line later than its page says. */
final class RelativeRangeCheck extends FollowingObserver {
    /** An open range: the line that should end it, and the last that its command has seen. */
    private record Progress(long end, long seen) {}

    private final Reporter reporter;
    private final IdentityHashMap<Command, Progress> open = new IdentityHashMap<>();

    /** An empty RE could tell that the first address was not tried. */
    private final boolean hasEmptyRegex;

    RelativeRangeCheck(Reporter reporter, ParseResult.Parsed script) {
        this.reporter = reporter;
        this.hasEmptyRegex = script.outline().commands().stream()
                .flatMap(command -> command.regexes().stream())
                .anyMatch(regex -> regex.pattern().isEmpty());
    }

    @Override
    public void lineRead(int kept) {
        // Under -i, each file starts anew.
        if (lineNumber() == 1) {
            open.clear();
        }
    }

    @Override
    public void rangeStepped(RangeStep step) {
        Command command = command();
        if (!(command.addresses().get(1) instanceof GnuAddress.Following following)) {
            return;
        }
        Progress before = open.remove(command);
        if (step == RangeStep.FIRST) {
            reportIf(command.function() instanceof EditFunction.ChangeText, MacosIssue.RELATIVE_CHANGE);
            open.put(
                    command, new Progress(lineNumber() + Math.min(following.count(), Integer.MAX_VALUE), lineNumber()));
        } else if (before != null && step == RangeStep.OUTSIDE) {
            reportIf(before.seen() < before.end(), RunIssue.UNSEEN_LAST_LINE);
            reportIf(couldOpen(command.addresses().get(0)), MacosIssue.RELATIVE_RESTART);
        } else if (before != null) {
            reportIf(before.seen() == before.end(), RunIssue.REVISITED_RANGE);
            open.put(command, new Progress(before.end(), lineNumber()));
        }
    }

    /** Of the three kinds of first address, only an RE can select a second line. */
    private boolean couldOpen(Address first) {
        Space space = state().patternSpace();
        return first instanceof Address.Context context
                && (hasEmptyRegex
                        || Matcher.compile(context.pattern(), state().settings().encoding(), false)
                                .test(space.bytes(), space.start(), space.end()));
    }

    private void reportIf(boolean condition, PortabilityIssue issue) {
        if (condition) {
            reporter.report(issue, command().position());
        }
    }
}
