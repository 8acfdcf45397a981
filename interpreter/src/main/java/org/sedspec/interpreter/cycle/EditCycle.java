package org.sedspec.interpreter.cycle;

import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.io.Failure;

/** The cycle that the EXTENDED DESCRIPTION of sed opens with: read a line, apply the script, print. */
public final class EditCycle {
    private static final int REPEATS_BETWEEN_FLUSHES = 1 << 14;

    private final State state;
    private final Observer observer;
    private final Program.Instruction[] program;
    private int repeats;

    public EditCycle(Script script, State state, Semantics semantics) {
        this.state = state;
        this.observer = state.observer;
        this.program = Program.layOut(script, state, semantics);
    }

    /** Runs until the input ends or a command quits. */
    public void run() {
        observer.started(state);
        if (!state.settings.delaysWfiles()) {
            state.outputs.createWfiles();
        }
        boolean goesOn = startCycle();
        while (goesOn) {
            goesOn = endCycle(applyScript());
        }
        observer.finished();
    }

    private boolean startCycle() {
        Failure.ifInterrupted();
        if (!state.findNextLine()) {
            return false;
        }
        observer.cycleStarting();
        state.patternSpace.clear();
        state.readLine();
        return true;
    }

    /** Clause cycle.order: the commands that select the pattern space apply in turn, until one ends the cycle. */
    private Next applyScript() {
        int at = 0;
        while (at < program.length) {
            Program.Instruction instruction = program[at];
            observer.reached(instruction.command);
            if (!instruction.selector.applies()) {
                observer.skipped(instruction.command);
                at = instruction.skip;
                continue;
            }
            observer.applying(instruction.command);
            Next next = instruction.action.apply();
            observer.applied(instruction.command, next);
            if (next == Next.COMMAND) {
                at++;
            } else if (next == Next.BRANCH) {
                flushAndCheckInterrupt();
                at = instruction.target;
            } else {
                return next;
            }
        }
        return Next.CYCLE;
    }

    /**
     * Clauses queue.end-of-script, queue.on-quit, queue.after-quit-print, queue.on-restart: queued text follows the
     * automatic print, and stays queued when D restarts. Returns whether another cycle has begun.
     */
    private boolean endCycle(Next ending) {
        observer.cycleEnding(ending);
        if (ending == Next.RESTART_WITHOUT_READING) {
            flushAndCheckInterrupt();
            observer.cycleStarting();
            return true;
        }
        if (ending == Next.CYCLE || ending == Next.QUIT) {
            state.printAutomatically();
        }
        if (ending == Next.QUIT || ending == Next.QUIT_WITHOUT_PRINTING) {
            state.queue.write();
            return false;
        }
        return startCycle();
    }

    /** A script may loop for ever without reading; it must still show its output, and stop when it is told to. */
    private void flushAndCheckInterrupt() {
        Failure.ifInterrupted();
        if (++repeats % REPEATS_BETWEEN_FLUSHES == 0) {
            state.outputs.flush();
        }
    }
}
