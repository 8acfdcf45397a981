package org.sedspec.portability.posix;

import java.util.Map;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.trace.Narrator;
import org.sedspec.portability.detect.Reporter;
import org.sedspec.portability.levels.LevelTable;

/** Reports each step that the page of psed or QNX does not describe, where POSIX holds as a custom. */
final class SilenceCheck extends FollowingObserver {
    /** The trace names a step by the first clause of a pair. A page that has the second describes that step too. */
    private static final Map<String, String> COVERED_BY =
            Map.of("queue.on-quit", "queue.after-quit-print", "delete-first.no-newline", "delete-first.restart");

    private record Borrowed(String clause) implements PortabilityIssue {
        @Override
        public String name() {
            return "BORROWED";
        }

        @Override
        public String description() {
            return "the page is silent here, so POSIX is followed";
        }
    }

    private final Reporter reporter;
    private final LevelTable levels;

    private SilenceCheck(Reporter reporter, LevelTable levels) {
        this.reporter = reporter;
        this.levels = levels;
    }

    static Observer observer(Reporter reporter, LevelTable levels) {
        if (!levels.borrowsAny()) {
            return Observer.NONE;
        }
        SilenceCheck check = new SilenceCheck(reporter, levels);
        return check.andThen(Narrator.telling((depth, clause, words) -> check.step(clause)));
    }

    private void step(String clause) {
        // The pages do not say whether N prints when it finds no line, which under -n makes no difference.
        boolean irrelevant =
                clause.equals("append-next.end-of-input") && state().settings().quiet();
        if (!irrelevant && isSilentOn(clause)) {
            reporter.report(new Borrowed(clause), command().position());
        }
    }

    /** The trace names the same few clauses for every match and every l, whether or not the run depends on them. */
    private boolean isSilentOn(String clause) {
        return !clause.startsWith("match.")
                && !clause.startsWith("list.")
                && levels.borrows(COVERED_BY.getOrDefault(clause, clause));
    }
}
