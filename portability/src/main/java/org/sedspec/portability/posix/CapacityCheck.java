package org.sedspec.portability.posix;

import org.sedspec.grammar.tree.Command;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.portability.detect.Reporter;

/** Checks that the pattern and hold spaces stay within the size that every sed supports. */
final class CapacityCheck extends FollowingObserver {
    private static final int POSIX_CAPACITY = 8192;
    private static final int QNX_CAPACITY = 20 * 1024;

    private final Reporter reporter;

    CapacityCheck(Reporter reporter) {
        this.reporter = reporter;
    }

    @Override
    public void applied(Command command, Next next) {
        int largest =
                Math.max(state().patternSpace().length(), state().holdSpace().length());
        if (largest > POSIX_CAPACITY) {
            reporter.report(RunIssue.BEYOND_CAPACITY, command.position());
        }
        if (largest > QNX_CAPACITY) {
            reporter.report(RunIssue.BEYOND_QNX_CAPACITY, command.position());
        }
    }
}
