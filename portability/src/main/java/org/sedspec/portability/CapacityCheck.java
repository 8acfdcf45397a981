package org.sedspec.portability;

import org.sedspec.grammar.tree.Command;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.Next;

/** Checks that the pattern and hold spaces stay within the size that every sed supports. */
final class CapacityCheck extends FollowingObserver {
    private static final int POSIX_CAPACITY = 8192;
    private static final int QNX_CAPACITY = 20 * 1024;

    private final Enforcer enforcer;

    CapacityCheck(Enforcer enforcer) {
        this.enforcer = enforcer;
    }

    @Override
    public void applied(Command command, Next next) {
        int largest =
                Math.max(state().patternSpace().length(), state().holdSpace().length());
        if (largest > POSIX_CAPACITY) {
            enforcer.weigh(RunIssue.BEYOND_CAPACITY, command.position());
        }
        if (largest > QNX_CAPACITY) {
            enforcer.weigh(RunIssue.BEYOND_QNX_CAPACITY, command.position());
        }
    }
}
