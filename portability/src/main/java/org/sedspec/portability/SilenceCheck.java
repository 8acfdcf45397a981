package org.sedspec.portability;

import java.util.HashMap;
import java.util.Map;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.trace.Narrator;

/** Warns of each step that the page of psed or QNX does not describe, where POSIX holds as a custom. */
final class SilenceCheck extends FollowingObserver {
    /** A page that has the second clause of a pair describes the step that is told under the first. */
    private static final Map<String, String> COVERED_BY =
            Map.of("queue.on-quit", "queue.after-quit-print", "delete-first.no-newline", "delete-first.restart");

    private final Enforcer enforcer;
    private final Map<String, Boolean> silences = new HashMap<>();

    private SilenceCheck(Enforcer enforcer) {
        this.enforcer = enforcer;
    }

    static Observer observer(Enforcer enforcer) {
        if (!enforcer.profile.takesPosixAsCustom()) {
            return Observer.NONE;
        }
        SilenceCheck check = new SilenceCheck(enforcer);
        return check.andThen(Narrator.telling((depth, clause, words) -> check.step(clause)));
    }

    private void step(String clause) {
        // The pages do not say whether N prints when it finds no line, which under -n makes no difference.
        boolean moot =
                clause.equals("append-next.end-of-input") && state().settings().quiet();
        if (!moot && silences.computeIfAbsent(clause, this::isSilentOn)) {
            enforcer.weighBorrowed(clause, command().position());
        }
    }

    /** Every match and every l is told under the same few clauses, whether or not the run turns on them. */
    private boolean isSilentOn(String clause) {
        return !clause.startsWith("match.")
                && !clause.startsWith("list.")
                && !RunIssue.isUnpromised(clause, enforcer.profile.edition())
                && enforcer.profile.borrows(COVERED_BY.getOrDefault(clause, clause));
    }
}
