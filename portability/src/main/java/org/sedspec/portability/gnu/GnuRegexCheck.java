package org.sedspec.portability.gnu;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.portability.detect.RegexSpans;
import org.sedspec.portability.detect.RegexTrees;

/** Finds what one RE of a GNU script relies on, whatever the input. */
final class GnuRegexCheck {
    private final boolean extended;
    private final boolean posixlyCorrect;
    private final boolean utf8;
    private final Consumer<GnuIssue> found;

    GnuRegexCheck(GnuCall call, boolean utf8, Consumer<GnuIssue> found) {
        this.extended = call.has("-E");
        this.posixlyCorrect = call.isPosixlyCorrect();
        this.utf8 = utf8;
        this.found = found;
    }

    void check(WrittenRegex regex) {
        regex.span().all(Kind.BRACKET).forEach(this::bracket);
        if (!extended) {
            regex.span()
                    .all()
                    .filter(part -> part.enclosing(Kind.BRACKET).isEmpty())
                    .forEach(this::basicPart);
        }
        tree(regex.pattern(), RegexSpans.ignoresCase(regex));
    }

    private void bracket(Span bracket) {
        reportIf(bracket.text().matches("\\[:[a-z]+:]"), GnuIssue.BARE_CLASS);
        List<Span> terms =
                bracket.all().filter(part -> part.children().isEmpty()).toList();
        for (int at = 0; at < terms.size(); at++) {
            Span term = terms.get(at);
            boolean backslash = term.is(Kind.CHARACTERS, "\\");
            reportIf(term.is(Kind.COLLATING_SYMBOL, "[...]"), GnuIssue.COLLATING_PERIOD);
            reportIf(utf8 && dependsOnCollation(term), GnuIssue.COLLATION);
            reportIf(
                    backslash && terms.get(at - 1).is(Kind.CHARACTERS, "\\") && isEscapeLetter(terms.get(at + 1)),
                    GnuIssue.BACKSLASHES_IN_LIST);
            reportIf(term.is(Kind.CHARACTER_CLASS) && !isPosixClass(term), GnuIssue.LOCALE_CLASS);
            reportIf(backslash && extended && posixlyCorrect, GnuIssue.ERE_LIST_ESCAPE);
        }
    }

    private static boolean dependsOnCollation(Span term) {
        return term.is(Kind.EQUIVALENCE_CLASS)
                || (term.is(Kind.COLLATING_SYMBOL) && term.text().matches("\\[\\.\\pL{2,}\\.]"));
    }

    private static boolean isEscapeLetter(Span term) {
        return term.is(Kind.CHARACTERS) && "acdfnortvx".contains(term.text());
    }

    private static boolean isPosixClass(Span term) {
        return Stream.of(BracketItem.CharacterClass.values())
                .anyMatch(known -> term.text().equals("[:" + known.keyword() + ":]"));
    }

    /** A part of a BRE, outside any bracket expression. */
    private void basicPart(Span part) {
        reportIf(
                part.is(Kind.CHARACTERS, "$")
                        && part.next()
                                .filter(next -> next.is(Kind.CHARACTERS, ")") || next.is(Kind.CHARACTERS, "|"))
                                .isPresent(),
                GnuIssue.DOLLAR_BEFORE_SIGN);
        boolean operator = part.children().isEmpty()
                && !part.is(Kind.ESCAPED_DELIMITER)
                && (part.text().equals("\\+") || part.text().equals("\\?"));
        reportIf(operator && startsChoice(part), GnuIssue.NOTHING_TO_REPEAT);
    }

    /** Whether it starts the RE, a group or a choice, or follows an anchor that does. */
    private static boolean startsChoice(Span part) {
        return part.previous()
                .map(before -> before.is(Kind.OPEN) || before.is(Kind.BAR) || before.is(Kind.ANCHOR, "^"))
                .orElse(true);
    }

    private void tree(Pattern pattern, boolean ignoreCase) {
        RegexTrees.nodes(pattern.regex()).forEach(node -> {
            if (node instanceof Regex.Literal literal) {
                reportIf(Encoding.isInvalidByte(literal.character()), GnuIssue.STRAY_BYTE);
            } else if (node instanceof Regex.Alternation && !extended) {
                reportIf(node.children().contains(Pattern.EMPTY.regex()), GnuIssue.OMISSION);
            } else if (node instanceof Regex.Repeat repeat && (repeat.unbounded() || repeat.max() > 1)) {
                reportIf(RegexTrees.nodes(repeat).anyMatch(Regex.Anchor.START::equals), GnuIssue.REPEATED_ANCHOR);
                reportIf(
                        !repeat.unbounded()
                                && repeat.min() < repeat.max()
                                && repeat.body() instanceof Regex.Group group
                                && RegexTrees.nodes(pattern.regex())
                                        .anyMatch(new Regex.BackReference(group.number())::equals),
                        GnuIssue.REFERENCE_AFTER_INTERVAL);
            } else if (node instanceof Regex.Concatenation concatenation) {
                reportIf(hasBoundaryAfterStar(concatenation.parts()), GnuIssue.BOUNDARY_AFTER_REPETITION);
            } else if (node instanceof Regex.Group group) {
                reportIf(repeatsEmptyReference(group, pattern.regex()), GnuIssue.REPEATED_EMPTY_REFERENCE);
            } else if (node instanceof Regex.Bracket bracket && ignoreCase) {
                reportIf(
                        bracket.items().stream().anyMatch(GnuRegexCheck::isReversedInOneCase),
                        GnuIssue.RANGE_ACROSS_CASES);
            }
        });
    }

    /** Outside a group, only {@code \B} has been seen to go wrong after a star. */
    private static boolean hasBoundaryAfterStar(List<Regex> parts) {
        for (int at = 1; at < parts.size(); at++) {
            Regex before = parts.get(at - 1);
            if (RegexTrees.isWordAnchor(parts.get(at))
                    && (before instanceof Regex.Group || parts.get(at) == Regex.Anchor.NOT_WORD_BOUNDARY)
                    && RegexTrees.nodes(before)
                            .anyMatch(node -> node instanceof Regex.Repeat repeat && repeat.min() == 0)) {
                return true;
            }
        }
        return false;
    }

    private static boolean repeatsEmptyReference(Regex.Group holder, Regex whole) {
        return RegexTrees.nodes(holder)
                .anyMatch(node -> node instanceof Regex.Repeat repeat
                        && repeat.body() instanceof Regex.BackReference reference
                        && RegexTrees.nodes(whole)
                                .anyMatch(named -> named instanceof Regex.Group group
                                        && group.number() == reference.number()
                                        && RegexTrees.canMatchNull(group)));
    }

    private static boolean isReversedInOneCase(BracketItem item) {
        return item instanceof BracketItem.Range range
                && (Character.toUpperCase(range.first()) > Character.toUpperCase(range.last())
                        || Character.toLowerCase(range.first()) > Character.toLowerCase(range.last()));
    }

    private void reportIf(boolean condition, GnuIssue issue) {
        if (condition) {
            found.accept(issue);
        }
    }
}
