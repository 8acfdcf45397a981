package org.sedspec.portability.macos;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.interpreter.cycle.CompiledRegex;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.MatchFate;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.portability.detect.RegexSpans;
import org.sedspec.portability.detect.RegexTrees;
import org.sedspec.portability.detect.Reporter;
import org.sedspec.portability.posix.RunIssue;

/** Checks the matches on which Apple's matcher and its page differ. */
final class MacosMatchCheck extends FollowingObserver {
    private final Reporter reporter;
    private final RegexSpans spans;

    /** For each RE with an anchor for words, a matcher that follows the page. The dialect's follows the program. */
    private final IdentityHashMap<Pattern, Optional<Matcher>> byThePage = new IdentityHashMap<>();

    private boolean inFunction;

    /** The matches that the page gives the present s command, and that it has not yet come to. */
    private Optional<Queue<List<Integer>>> expected = Optional.empty();

    private int matches;
    private boolean wantsMore;
    private boolean afterEmptyMatch;
    private int lastEmptyMatch;

    MacosMatchCheck(Reporter reporter, RegexSpans spans) {
        this.reporter = reporter;
        this.spans = spans;
    }

    @Override
    public void applying(Command command) {
        inFunction = true;
    }

    @Override
    public void emptyRegexMet(@Nullable CompiledRegex last) {
        reportIf(last != null && spans.ignoresCase(last.pattern()), RunIssue.EMPTY_REGEX_IGNORES_CASE);
    }

    @Override
    public void searched(CompiledRegex regex, boolean found) {
        Pattern pattern = regex.pattern();
        if (isUtf8()) {
            characters(pattern, patternSpaceText());
        }
        Optional<Matcher> page = byThePage.computeIfAbsent(pattern, this::compile);
        Space space = state().patternSpace();
        page.ifPresent(matcher -> reportIf(
                matcher.test(space.bytes(), space.start(), space.end()) != found, MacosIssue.BOUNDARY_AT_EDGE));
        expected = page.filter(any -> inFunction).map(matcher -> allMatches(matcher, space));
        matches = 0;
        wantsMore = false;
        afterEmptyMatch = false;
    }

    private void characters(Pattern pattern, String text) {
        boolean ascii = Directory.isAscii(text);
        reportIf(text.codePoints().anyMatch(Encoding::isInvalidByte), MacosIssue.ILLEGAL_SEQUENCE);
        reportIf(
                !ascii && RegexTrees.nodes(pattern.regex()).anyMatch(Regex.BackReference.class::isInstance),
                MacosIssue.REFERENCE_MULTIBYTE);
        reportIf(
                !ascii && !Directory.isAscii(pattern.text()) && spans.ignoresCase(pattern),
                MacosIssue.CASE_OF_NON_ASCII);
    }

    private Optional<Matcher> compile(Pattern pattern) {
        return RegexTrees.nodes(pattern.regex()).anyMatch(RegexTrees::isWordAnchor)
                ? Optional.of(Matcher.compile(pattern, state().settings().encoding(), false))
                : Optional.empty();
    }

    private static Queue<List<Integer>> allMatches(Matcher matcher, Space space) {
        Queue<List<Integer>> all = new ArrayDeque<>();
        for (boolean found = matcher.find(space.bytes(), space.start(), space.end());
                found;
                found = matcher.findNext()) {
            if (!matcher.isEmptyAfterPrevious()) {
                all.add(bounds(matcher));
            }
        }
        return all;
    }

    /** Where the match and each of its groups start and end. */
    private static List<Integer> bounds(Matcher match) {
        return IntStream.rangeClosed(0, match.groupCount())
                .boxed()
                .flatMap(group -> group == 0
                        ? Stream.of(match.start(), match.end())
                        : Stream.of(match.start(group), match.end(group)))
                .toList();
    }

    @Override
    public void matched(Matcher match, MatchFate fate) {
        if (fate == MatchFate.IGNORED || !(command().function() instanceof EditFunction.Substitute substitute)) {
            return;
        }
        expected.ifPresent(rest -> reportIf(
                !bounds(match).equals(rest.poll()),
                matches == 0 ? MacosIssue.BOUNDARY_AT_EDGE : MacosIssue.WORD_START_AFTER_MATCH));
        Space space = state().patternSpace();
        boolean empty = match.start() == match.end();
        reportIf(
                afterEmptyMatch && empty && match.end() == space.end() && lastEmptyMatch + 1 < space.end(),
                MacosIssue.ANCHOR_AFTER_EMPTY_MATCH);
        afterEmptyMatch = empty;
        lastEmptyMatch = match.end();
        matches++;
        wantsMore = substitute.flags().global() || fate == MatchFate.COUNTED;
    }

    @Override
    public void applied(Command command, Next next) {
        inFunction = false;
        reportIf(wantsMore && expected.filter(rest -> !rest.isEmpty()).isPresent(), MacosIssue.WORD_START_AFTER_MATCH);
        wantsMore = false;
    }

    private void reportIf(boolean condition, PortabilityIssue issue) {
        if (condition) {
            reporter.report(issue, command().position());
        }
    }
}
