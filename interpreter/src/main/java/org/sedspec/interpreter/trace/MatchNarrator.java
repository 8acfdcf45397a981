package org.sedspec.interpreter.trace;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.interpreter.cycle.CompiledRegex;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.MatchOutcome;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.interpreter.trace.TraceSink.Depth;

/** Tells what each RE and its groups matched. */
final class MatchNarrator extends FollowingObserver {
    private final TraceSink steps;
    private @Nullable CompiledRegex regex;
    private boolean inFunction;

    MatchNarrator(TraceSink steps) {
        this.steps = steps;
    }

    @Override
    public void applying(Command command) {
        inFunction = true;
    }

    @Override
    public void applied(Command command, Next next) {
        inFunction = false;
    }

    @Override
    public void emptyRegexMet(@Nullable CompiledRegex last) {

        if (last == null) {
            detail("empty-regex.none", () -> "the empty RE has no RE to stand for");
        } else {
            detail(
                    state().settings().explanations().emptyRegexClause(),
                    () -> "the empty RE stands for " + written(last));
        }
    }

    @Override
    public void searched(CompiledRegex searched, boolean found) {
        regex = searched;
        if (!inFunction) {
            detail("address.context", () -> addressMatch(found));
        } else if (!found) {
            detail("match.leftmost", this::noMatch);
        }
    }

    /** An address needs only a yes or a no, so where it matched is found out here. */
    private String addressMatch(boolean matches) {
        Space space = state().patternSpace();
        Matcher match = Objects.requireNonNull(regex).matcher();
        return matches && match.find(space.bytes(), space.start(), space.end()) ? describe(match) : noMatch();
    }

    @Override
    public void matched(Matcher match, MatchOutcome outcome) {
        switch (outcome) {
            case REPLACED -> {
                detail(match.groupCount() > 0 ? "match.subpattern-longest" : "match.longest", () -> describe(match));
                if (command().function() instanceof EditFunction.Substitute substitute) {
                    substitute.replacement().forEach(part -> tell(part, match));
                }
            }
            case COUNTED -> detail("substitute.nth", () -> describe(match) + ", which is only counted");
            case IGNORED ->
                detail("substitute.empty-after-match", () -> describe(match) + ", which touches the last match");
        }
    }

    private void tell(ReplacementPart part, Matcher match) {
        if (part instanceof ReplacementPart.WholeMatch) {
            detail("replacement.ampersand", () -> "& gives the whole match");
        } else if (part instanceof ReplacementPart.GroupMatch group) {
            boolean matched = match.start(group.number()) >= 0;
            detail(
                    matched ? "replacement.group" : "replacement.unmatched-group",
                    () -> "\\" + group.number() + (matched ? " gives its group's text" : " gives nothing"));
        } else if (part instanceof ReplacementPart.Extension extension) {
            state().settings()
                    .explanations()
                    .ofReplacement(extension)
                    .ifPresent(effect -> detail(effect.clause(), effect::words));
        }
    }

    private String describe(Matcher match) {
        Space space = state().patternSpace();
        StringBuilder words = new StringBuilder(written(Objects.requireNonNull(regex)))
                .append(" matches ")
                .append(shown().quoted(space.bytes(), match.start(), match.end()))
                .append(" at offset ")
                .append(match.start() - space.start());
        for (int group = 1; group <= match.groupCount(); group++) {
            String text = match.start(group) < 0
                    ? "unmatched"
                    : shown().quoted(space.bytes(), match.start(group), match.end(group));
            words.append(", \\").append(group).append(' ').append(text);
        }
        return words.toString();
    }

    private String noMatch() {
        return written(Objects.requireNonNull(regex)) + " does not match";
    }

    private String written(CompiledRegex compiled) {
        return "/" + shown().plain(compiled.pattern().text()) + "/";
    }

    private TraceText shown() {
        return new TraceText(state().settings().encoding());
    }

    private void detail(String clause, Supplier<String> words) {
        steps.add(Depth.DETAIL, clause, words);
    }
}
