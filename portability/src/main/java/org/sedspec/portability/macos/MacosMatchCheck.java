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
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.interpreter.cycle.CompiledRegex;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.MatchOutcome;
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

    /** For each RE on which the two may differ, a matcher that follows the page. The dialect's follows the program. */
    private final IdentityHashMap<Pattern, Optional<Matcher>> byThePage = new IdentityHashMap<>();

    private boolean inFunction;

    /** The matches that the page gives the present s command, and that it has not yet come to. */
    private Optional<Queue<List<Integer>>> expected = Optional.empty();

    private int matches;
    private boolean wantsMore;
    private Pattern pattern = Pattern.EMPTY;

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
        if (last != null && spans.ignoresCase(last.pattern())) {
            reporter.report(
                    spans.isAddress(last.pattern())
                            ? MacosIssue.EMPTY_REGEX_AFTER_ADDRESS
                            : RunIssue.EMPTY_REGEX_IGNORES_CASE,
                    command().position());
        }
    }

    @Override
    public void searched(CompiledRegex compiled, boolean found) {
        pattern = compiled.pattern();
        Regex regex = pattern.regex();
        reportIf(MatcherShapes.repeatsMinimal(regex), MacosIssue.REPEATED_MINIMAL);
        reportIf(!inFunction && MatcherShapes.hasMinimal(regex), MacosIssue.MINIMAL_IN_ADDRESS);
        reportIf(MatcherShapes.looksForEnd(regex) && patternSpaceText().indexOf(0) >= 0, MacosIssue.ANCHOR_AT_NUL);
        if (isUtf8()) {
            characters(patternSpaceText());
        }
        Optional<Matcher> page = byThePage.computeIfAbsent(pattern, this::compile);
        Space space = state().patternSpace();
        page.ifPresent(matcher ->
                reportIf(matcher.test(space.bytes(), space.start(), space.end()) != found, firstSearchIssue()));
        expected = page.filter(any -> inFunction).map(matcher -> allMatches(matcher, space));
        matches = 0;
        wantsMore = false;
    }

    private void characters(String text) {
        boolean ascii = Directory.isAscii(text);
        reportIf(text.codePoints().anyMatch(Encoding::isInvalidByte), MacosIssue.ILLEGAL_SEQUENCE);
        reportIf(
                !ascii && RegexTrees.nodes(pattern.regex()).anyMatch(Regex.BackReference.class::isInstance),
                MacosIssue.REFERENCE_MULTIBYTE);
        reportIf(
                !ascii
                        && pattern.text()
                                .codePoints()
                                .anyMatch(letter ->
                                        letter > 0x7F && Character.toUpperCase(letter) != Character.toLowerCase(letter))
                        && spans.ignoresCase(pattern),
                MacosIssue.CASE_OF_NON_ASCII);
    }

    private Optional<Matcher> compile(Pattern written) {
        Regex tree = written.regex();
        return hasWordAnchor(tree)
                        || MatcherShapes.hasOptionalAnchor(tree)
                        || RegexTrees.canMatchNull(tree)
                        || MatcherShapes.mayLoseEarliest(tree)
                ? Optional.of(Matcher.compile(written, state().settings().encoding(), false))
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
    public void matched(Matcher match, MatchOutcome outcome) {
        if (outcome == MatchOutcome.IGNORED || !(command().function() instanceof EditFunction.Substitute substitute)) {
            return;
        }
        expected.ifPresent(rest ->
                reportIf(!bounds(match).equals(rest.poll()), matches == 0 ? firstSearchIssue() : laterSearchIssue()));
        reportIf(MatcherShapes.mayLoseEarliest(pattern.regex()) && isOverlapped(match), MacosIssue.LATER_MATCH);
        if (outcome == MatchOutcome.REPLACED) {
            for (ReplacementPart part : substitute.replacement()) {
                if (part instanceof ReplacementPart.GroupMatch group) {
                    MatcherShapes.ofGroup(pattern.regex(), group.number())
                            .ifPresent(issue -> reporter.report(issue, command().position()));
                }
            }
        }
        matches++;
        wantsMore = substitute.flags().global() || outcome == MatchOutcome.COUNTED;
    }

    @Override
    public void applied(Command command, Next next) {
        inFunction = false;
        reportIf(wantsMore && expected.filter(rest -> !rest.isEmpty()).isPresent(), laterSearchIssue());
        wantsMore = false;
    }

    /** Whether another match starts inside this one and ends after it. */
    private boolean isOverlapped(Matcher match) {
        Matcher other = byThePage.getOrDefault(pattern, Optional.empty()).orElseThrow();
        Space space = state().patternSpace();
        int from = match.start();
        while (from < match.end() && match.end() < space.end()) {
            from += state().settings().encoding().length(space.bytes(), from, space.end());
            if (!other.find(space.bytes(), from, space.end()) || other.start() >= match.end()) {
                return false;
            }
            if (other.end() > match.end()) {
                return true;
            }
            from = other.start();
        }
        return false;
    }

    private MacosIssue firstSearchIssue() {
        return hasWordAnchor(pattern.regex()) ? MacosIssue.BOUNDARY_AT_EDGE : MacosIssue.ANCHORED_EMPTY_MATCH;
    }

    private MacosIssue laterSearchIssue() {
        return hasWordAnchor(pattern.regex()) ? MacosIssue.WORD_START_AFTER_MATCH : MacosIssue.ANCHOR_AFTER_EMPTY_MATCH;
    }

    private static boolean hasWordAnchor(Regex tree) {
        return RegexTrees.nodes(tree).anyMatch(RegexTrees::isWordAnchor);
    }

    private void reportIf(boolean condition, PortabilityIssue issue) {
        if (condition) {
            reporter.report(issue, command().position());
        }
    }
}
