package org.sedspec.portability.posix;

import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.interpreter.cycle.CompiledRegex;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.MatchOutcome;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.portability.detect.Reporter;

/** Checks what only a run can tell about a RE: what the empty one stands for, and which matches count. */
final class RegexCheck extends FollowingObserver {
    private final Reporter reporter;
    private boolean inFunction;

    /** The last RE that the current command has tried. */
    private @Nullable Regex tried;

    /** The last RE of a command that was applied, which is all that the text says the empty RE can stand for. */
    private @Nullable Regex lastApplied;

    RegexCheck(Reporter reporter) {
        this.reporter = reporter;
    }

    @Override
    public void skipped(Command command) {
        tried = null;
    }

    @Override
    public void applying(Command command) {
        inFunction = true;
    }

    @Override
    public void applied(Command command, Next next) {
        inFunction = false;
        if (tried != null) {
            lastApplied = tried;
        }
        tried = null;
    }

    @Override
    public void emptyRegexMet(@Nullable CompiledRegex last) {
        if (last == null) {
            reporter.report(RunIssue.NO_PREVIOUS_REGEX, command().position());
        } else if (last.ignoreCase()) {
            reporter.report(RunIssue.EMPTY_REGEX_IGNORES_CASE, command().position());
        } else if (inFunction && namesGroupBeyond(last.pattern().groupCount())) {
            reporter.report(RunIssue.MISSING_GROUP, command().position());
        } else if (tried == null && !last.pattern().regex().equals(lastApplied)) {
            reporter.report(RunIssue.UNSELECTED_ADDRESS, command().position());
        }
    }

    private boolean namesGroupBeyond(int groupCount) {
        return command().function() instanceof EditFunction.Substitute substitute
                && substitute.replacement().stream()
                        .anyMatch(part ->
                                part instanceof ReplacementPart.GroupMatch group && group.number() > groupCount);
    }

    @Override
    public void matched(Matcher match, MatchOutcome outcome) {
        if (outcome == MatchOutcome.IGNORED) {
            reporter.report(RunIssue.EMPTY_AFTER_MATCH, command().position());
        }
    }

    @Override
    public void searched(CompiledRegex regex, boolean found) {
        tried = regex.pattern().regex();
    }
}
