package org.sedspec.reference.strict;

import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.reference.cycle.FollowingObserver;
import org.sedspec.reference.cycle.Next;

/** Checks the size of the spaces, what l is asked to show, and when queued text comes out. */
final class FunctionCheck extends FollowingObserver {
    private final Judge judge;

    FunctionCheck(Judge judge) {
        this.judge = judge;
    }

    @Override
    public void applying(Command command) {
        if (command.function() instanceof EditFunction.ListUnambiguously) {
            patternSpaceCharacters().forEach(this::checkListed);
        }
    }

    /** In UTF-8 only the C1 controls are sure not to be printable. */
    private void checkListed(int character) {
        if (character == '\n') {
            rely(RunReliance.LIST_NEWLINE);
        } else if (character > 0x9F && isUtf8()) {
            rely(RunReliance.LIST_MULTIBYTE);
        }
    }

    @Override
    public void folding() {
        rely(RunReliance.LIST_FOLD);
    }

    @Override
    public void applied(Command command, Next next) {
        if (Math.max(state().patternSpace().length(), state().holdSpace().length()) > judge.profile.capacity) {
            rely(RunReliance.BEYOND_CAPACITY);
        }
    }

    @Override
    public void cycleEnding(Next ending) {
        if (state().queued().isEmpty()) {
            return;
        }
        if (ending == Next.CYCLE_WITHOUT_PRINTING) {
            rely(RunReliance.QUEUE_ON_DELETE);
        } else if (ending == Next.RESTART_WITHOUT_READING) {
            rely(RunReliance.QUEUE_ON_RESTART);
        } else if (ending == Next.QUIT && !state().settings().quiet()) {
            rely(RunReliance.QUEUE_AFTER_QUIT_PRINT);
        }
    }

    private void rely(RunReliance reliance) {
        judge.weigh(reliance, command().position());
    }
}
