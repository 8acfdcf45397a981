package org.sedspec.portability.gnu;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.MatchOutcome;
import org.sedspec.interpreter.cycle.Queued;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.portability.detect.Reporter;

/**
 * Checks what becomes of a missing last newline. By the manual it stays missing from the end of the output. In GNU sed
 * it travels with the text through the hold space, and q and r add the newline.
 */
final class GnuNewlineCheck extends FollowingObserver {
    private final Reporter reporter;

    /** The command after which the manual and GNU sed would end the output differently, if nothing more were written. */
    private @Nullable Position lastDifference;

    /** The profile requires what P writes after a D. */
    private boolean restarted;

    private boolean atIncompleteLine;
    private boolean afterIncompleteLine;

    GnuNewlineCheck(Reporter reporter) {
        this.reporter = reporter;
    }

    @Override
    public void lineRead(int kept) {
        afterIncompleteLine = atIncompleteLine;
        atIncompleteLine = !state().input().lineComplete();
    }

    @Override
    public void applying(Command command) {
        EditFunction function = command.function();
        boolean firstLine =
                function instanceof EditFunction.PrintFirstLine || function instanceof GnuFunction.WriteFirstLine;
        Space space = state().patternSpace();
        restarted |= function instanceof EditFunction.DeleteFirstLine;
        reportIf(
                firstLine && !restarted && !state().complete() && space.firstLineEnd() == space.end(),
                GnuIssue.INCOMPLETE_FIRST_LINE);
        if (function instanceof EditFunction.Print || function instanceof EditFunction.PrintFirstLine) {
            printingAutomatically();
        } else if (function instanceof EditFunction.Quit || function instanceof GnuFunction.QuitWithStatus) {
            reportIf(!state().complete() && state().queued().isEmpty(), GnuIssue.INCOMPLETE_LINE_MOVED);
        } else if (function instanceof GnuFunction.PrependFile) {
            reportIf(afterIncompleteLine, GnuIssue.INCOMPLETE_LINE_MOVED);
        } else if (function instanceof EditFunction.WriteFile write) {
            writing(Optional.of(write.file()));
        } else if (function instanceof GnuFunction.WriteFirstLine write) {
            writing(Optional.of(write.file()));
        } else if (GnuFunctionCheck.writesText(function)) {
            lastDifference = null;
        }
    }

    @Override
    public void matched(Matcher match, MatchOutcome outcome) {
        if (outcome == MatchOutcome.REPLACED && command().function() instanceof EditFunction.Substitute substitute) {
            writing(substitute.flags().file());
            if (substitute.flags().print()) {
                printingAutomatically();
            }
        }
    }

    private void writing(Optional<String> file) {
        reportIf(!state().complete() && file.equals(Optional.of("/dev/stdout")), GnuIssue.INCOMPLETE_TO_DEVICE);
        reportIf(file.isPresent() && hasMoved(), GnuIssue.INCOMPLETE_LINE_MOVED);
        reportIf(
                file.isPresent()
                        && !state().complete()
                        && !(command().function() instanceof GnuFunction.WriteFirstLine),
                GnuIssue.INCOMPLETE_TO_FILE);
    }

    private boolean hasMoved() {
        return state().complete() == atIncompleteLine;
    }

    @Override
    public void printingAutomatically() {
        lastDifference = hasMoved() ? command().position() : null;
    }

    @Override
    public void writingQueued(Queued entry) {
        lastDifference = entry instanceof Queued.Rfile rfile && atIncompleteLine ? rfile.position() : null;
    }

    @Override
    public void copyingLine(String rfile, Space line, boolean complete) {
        lastDifference = null;
    }

    @Override
    public void finished() {
        if (lastDifference != null) {
            reporter.report(GnuIssue.INCOMPLETE_LINE_MOVED, lastDifference);
        }
    }

    private void reportIf(boolean condition, GnuIssue issue) {
        if (condition) {
            reporter.report(issue, command().position());
        }
    }
}
