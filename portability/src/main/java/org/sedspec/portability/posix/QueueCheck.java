package org.sedspec.portability.posix;

import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.source.Position;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.Queued;
import org.sedspec.interpreter.io.Output;
import org.sedspec.portability.detect.Reporter;

/** Checks that queued text comes out at a moment which the text names. */
final class QueueCheck extends FollowingObserver {
    private final Reporter reporter;
    private final Output output;

    /** The first D that restarted while the present text was queued, and how much output there was by then. */
    private @Nullable Position restart;

    private long outputAtRestart;

    QueueCheck(Reporter reporter, Output output) {
        this.reporter = reporter;
        this.output = output;
    }

    @Override
    public void cycleEnding(Next ending) {
        if (state().queued().isEmpty()) {
            return;
        }
        if (ending == Next.CYCLE_WITHOUT_PRINTING) {
            reporter.report(RunIssue.QUEUE_ON_DELETE, command().position());
        } else if (ending == Next.QUIT && !state().settings().quiet()) {
            reporter.report(RunIssue.QUEUE_AFTER_QUIT_PRINT, command().position());
        } else if (ending == Next.RESTART_WITHOUT_READING && restart == null) {
            restart = command().position();
            outputAtRestart = output.count();
        }
    }

    /** Writing at the restart and writing now come to the same, unless other output has come between. */
    @Override
    public void writingQueued(Queued entry) {
        if (restart != null && output.count() > outputAtRestart) {
            reporter.report(RunIssue.QUEUE_ON_RESTART, restart);
        }
        restart = null;
    }
}
