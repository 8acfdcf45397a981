package org.sedspec.portability.gnu;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.gnu.CaseConversion;
import org.sedspec.interpreter.cycle.CompiledRegex;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.MatchOutcome;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Lines;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.portability.detect.RegexSpans;
import org.sedspec.portability.detect.RegexTrees;
import org.sedspec.portability.detect.Reporter;

/** Checks the matches and replacements on which GNU sed and its manual, or POSIX, differ. */
final class GnuMatchCheck extends FollowingObserver {
    private final Reporter reporter;
    private final RegexSpans spans;
    private final boolean extended;
    private final boolean nullData;
    private final IdentityHashMap<Regex, FirstFit> firstFits = new IdentityHashMap<>();
    private @Nullable CompiledRegex last;
    private boolean inFunction;

    GnuMatchCheck(Reporter reporter, GnuCall call, RegexSpans spans) {
        this.spans = spans;
        this.reporter = reporter;
        extended = call.has("-E");
        nullData = call.has("-z");
    }

    @Override
    public void reached(Command command) {
        super.reached(command);
        inFunction = false;
    }

    @Override
    public void applying(Command command) {
        inFunction = true;
    }

    @Override
    public void searched(CompiledRegex regex, boolean found) {
        last = regex;
        reportIf(
                holds(part -> part >= 11 && part <= 13)
                        && spans.parts(regex.pattern(), Span.Kind.ESCAPE)
                                .anyMatch(escape -> escape.text().equalsIgnoreCase("\\s")),
                GnuIssue.OTHER_SPACE);
        reportIf(isUtf8() && holdsNumberOutsideUnicode(), GnuIssue.OUTSIDE_UNICODE);
        reportIf(
                isUtf8()
                        && RegexTrees.nodes(regex.pattern().regex()).anyMatch(RegexTrees::isWordAnchor)
                        && patternSpaceText().codePoints().anyMatch(Encoding::isInvalidByte),
                GnuIssue.WORD_AT_STRAY_BYTE);
        if (!isMultiline(regex)) {
            return;
        }
        reportIf(nullData, GnuIssue.MULTILINE_NULL_DATA);
        if (nullData && holds(part -> part == 0)) {
            reportIf(
                    RegexTrees.nodes(regex.pattern().regex())
                            .anyMatch(node -> node.equals(new Regex.Literal(0)) || (!inFunction && canMatchNul(node))),
                    GnuIssue.MULTILINE_ACROSS_NUL);
        }
        if (holds(part -> part == '\n')) {
            RegexTrees.nodes(regex.pattern().regex()).forEach(node -> {
                reportIf(node instanceof Regex.Bracket bracket && bracket.negated(), GnuIssue.MULTILINE_LIST);
                reportIf(
                        !inFunction && (node == Regex.Anchor.BUFFER_START || node == Regex.Anchor.BUFFER_END),
                        GnuIssue.MULTILINE_BUFFER_ANCHOR);
            });
        }
    }

    private static boolean canMatchNul(Regex node) {
        return node instanceof Regex.AnyCharacter
                || (node instanceof Regex.Bracket bracket
                        && (bracket.negated()
                                || bracket.items().contains(new BracketItem.NonWord())
                                || bracket.items().contains(BracketItem.CharacterClass.CNTRL)));
    }

    private static boolean isMultiline(CompiledRegex regex) {
        return regex.matcher().lines() != Lines.IGNORED;
    }

    @Override
    public void matched(Matcher match, MatchOutcome outcome) {
        if (last == null || !(command().function() instanceof EditFunction.Substitute substitute)) {
            return;
        }
        Space space = state().patternSpace();
        boolean goesOn = substitute.flags().global() || outcome != MatchOutcome.REPLACED;
        reportIf(
                goesOn
                        && isUtf8()
                        && match.start() == match.end()
                        && match.end() < space.end()
                        && space.bytes()[match.end()] < 0,
                GnuIssue.EMPTY_MATCH_IN_CHARACTER);
        if (!isMultiline(last)) {
            compareWithFirstFit(last, match, outcome == MatchOutcome.REPLACED ? substitute.replacement() : List.of());
        }
        if (outcome == MatchOutcome.REPLACED) {
            conversions(match, substitute.replacement());
        }
    }

    private void compareWithFirstFit(CompiledRegex regex, Matcher match, List<ReplacementPart> replacement) {
        Pattern pattern = regex.pattern();
        Space space = state().patternSpace();
        FirstFit other = firstFits.computeIfAbsent(
                pattern.regex(),
                tree -> new FirstFit(pattern, state().settings().encoding(), regex.ignoreCase()));
        if (!extended && spans.parts(pattern, Span.Kind.BAR).findAny().isPresent()) {
            other.find(space, match.start(), end -> true)
                    .ifPresent(first -> reportIf(first[1] != match.end(), GnuIssue.CHOICE_ORDER));
        }
        int[] named = replacement.stream()
                .mapToInt(part -> part instanceof ReplacementPart.GroupMatch group ? group.number() : 0)
                .filter(number -> number > 0 && number <= pattern.groupCount())
                .toArray();
        if (named.length > 0) {
            other.findUnanchored(space, match.start(), match.end())
                    .or(() -> other.find(space, match.start(), end -> end == match.end()))
                    .ifPresent(groups -> reportIf(
                            IntStream.of(named)
                                    .anyMatch(number -> !text(groups[2 * number], groups[2 * number + 1])
                                            .equals(text(match.start(number), match.end(number)))),
                            GnuIssue.GROUP_LENGTHS));
        }
    }

    private void conversions(Matcher match, List<ReplacementPart> parts) {
        boolean converting = false;
        for (int at = 0; at < parts.size(); at++) {
            ReplacementPart part = parts.get(at);
            converting |= part instanceof CaseConversion;
            reportIf(
                    converting
                            && text(match, part)
                                    .codePoints()
                                    .anyMatch(character ->
                                            isUtf8() ? Encoding.isInvalidByte(character) : character > 0x7F),
                    GnuIssue.CASE_OF_HIGH_BYTE);
            reportIf(converting && isUtf8() && text(match, part).contains("\0"), GnuIssue.CASE_AFTER_NUL);
            reportIf(
                    GnuScriptCheck.convertsOne(part)
                            && at + 3 < parts.size()
                            && parts.subList(at + 1, at + 3).stream()
                                    .allMatch(next -> !(next instanceof CaseConversion)
                                            && text(match, next).isEmpty()),
                    GnuIssue.TWO_EMPTY_GROUPS);
        }
    }

    private String text(Matcher match, ReplacementPart part) {
        if (part instanceof ReplacementPart.GroupMatch group) {
            return text(match.start(group.number()), match.end(group.number()));
        }
        if (part instanceof ReplacementPart.Text text) {
            return text.text();
        }
        return part instanceof ReplacementPart.WholeMatch ? text(match.start(), match.end()) : "";
    }

    /** A group that took no part has no text. */
    private String text(int start, int end) {
        return start < 0
                ? ""
                : state().settings()
                        .encoding()
                        .decode(Arrays.copyOfRange(state().patternSpace().bytes(), start, end));
    }

    private boolean holds(IntPredicate wanted) {
        Space space = state().patternSpace();
        return IntStream.range(space.start(), space.end()).anyMatch(at -> wanted.test(space.bytes()[at]));
    }

    /** The start of a surrogate, or of a number past the last code point. */
    private boolean holdsNumberOutsideUnicode() {
        Space space = state().patternSpace();
        return IntStream.range(space.start(), space.end() - 1).anyMatch(at -> {
            int pair = (space.bytes()[at] & 0xFF) << 8 | (space.bytes()[at + 1] & 0xFF);
            return (pair & 0xC0) == 0x80 && ((pair >= 0xEDA0 && pair < 0xEE00) || (pair >= 0xF490 && pair < 0xFE00));
        });
    }

    private void reportIf(boolean condition, GnuIssue issue) {
        if (condition) {
            reporter.report(issue, command().position());
        }
    }
}
