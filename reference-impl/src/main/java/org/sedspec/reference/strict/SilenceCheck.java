package org.sedspec.reference.strict;

import org.sedspec.reference.cycle.FollowingObserver;
import org.sedspec.reference.cycle.Observer;
import org.sedspec.reference.trace.Narrator;

/** Warns of each step that the page of psed or QNX does not describe, where POSIX holds as a custom. */
final class SilenceCheck extends FollowingObserver {
    private final Enforcer enforcer;

    private SilenceCheck(Enforcer enforcer) {
        this.enforcer = enforcer;
    }

    static Observer observer(Enforcer enforcer) {
        if (enforcer.profile.silentOn.isEmpty()) {
            return Observer.NONE;
        }
        SilenceCheck check = new SilenceCheck(enforcer);
        return check.andThen(Narrator.telling((depth, clause, words) -> check.step(clause)));
    }

    private void step(String clause) {
        // The pages do not say whether N prints when it finds no line, which under -n makes no difference.
        boolean moot =
                clause.equals("append-next.end-of-input") && state().settings().quiet();
        if (!moot && enforcer.profile.silentOn.contains(clause)) {
            enforcer.weighBorrowed(clause, command().position());
        }
    }
}
