package org.sedspec.interpreter.cycle;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Command;

/** An observer that keeps track of the run's state and of the command that control has reached. */
public abstract class FollowingObserver implements Observer {
    private @Nullable State state;
    private @Nullable Command command;

    @Override
    public final void started(State runState) {
        state = runState;
    }

    @Override
    public void reached(Command reached) {
        command = reached;
    }

    protected final State state() {
        return Objects.requireNonNull(state);
    }

    protected final Command command() {
        return Objects.requireNonNull(command);
    }

    protected final long lineNumber() {
        return state().input().lineNumber();
    }

    protected final boolean isUtf8() {
        return state().settings().encoding() == Encoding.UTF_8;
    }

    protected final String patternSpaceText() {
        return state().settings().encoding().decode(state().patternSpace().toByteArray());
    }
}
