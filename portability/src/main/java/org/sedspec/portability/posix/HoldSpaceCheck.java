package org.sedspec.portability.posix;

import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.interpreter.cycle.CompiledRegex;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.portability.detect.Reporter;

/**
 * Follows whatever the hold space held at the start, and warns when it makes a difference. In {@code x;1d} it reaches
 * the pattern space and is deleted unseen; in a lone {@code G} it is printed.
 */
final class HoldSpaceCheck extends FollowingObserver {
    private final Reporter reporter;
    private boolean inHoldSpace = true;
    private boolean inPatternSpace;
    private Position fetchedAt = Position.NONE;

    HoldSpaceCheck(Reporter reporter) {
        this.reporter = reporter;
    }

    @Override
    public void lineRead(int kept) {
        inPatternSpace &= kept > 0;
    }

    @Override
    public void applying(Command command) {
        EditFunction function = command.function();
        boolean wasInPatternSpace = inPatternSpace;
        if (function instanceof EditFunction.Get) {
            inPatternSpace = inHoldSpace;
        } else if (function instanceof EditFunction.GetAppend) {
            inPatternSpace |= inHoldSpace;
        } else if (function instanceof EditFunction.Hold) {
            inHoldSpace = inPatternSpace;
        } else if (function instanceof EditFunction.HoldAppend) {
            inHoldSpace |= inPatternSpace;
        } else if (function instanceof EditFunction.Exchange) {
            inPatternSpace = inHoldSpace;
            inHoldSpace = wasInPatternSpace;
        } else if (looksAtPatternSpace(function)) {
            observe();
        }
        if (inPatternSpace && !wasInPatternSpace) {
            fetchedAt = command.position();
        }
    }

    private static boolean looksAtPatternSpace(EditFunction function) {
        return function instanceof EditFunction.Print
                || function instanceof EditFunction.PrintFirstLine
                || function instanceof EditFunction.ListUnambiguously
                || function instanceof EditFunction.WriteFile
                || function instanceof EditFunction.DeleteFirstLine;
    }

    @Override
    public void searched(CompiledRegex regex, boolean found) {
        observe();
    }

    @Override
    public void printingAutomatically() {
        observe();
    }

    private void observe() {
        if (inPatternSpace) {
            reporter.report(RunIssue.EMPTY_HOLD_SPACE, fetchedAt);
        }
    }
}
