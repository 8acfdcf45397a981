package org.sedspec.portability.posix;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem.CharacterClass;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.interpreter.cycle.CompiledRegex;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.locale.Locales;
import org.sedspec.portability.detect.RegexSpans;
import org.sedspec.portability.detect.RegexTrees;
import org.sedspec.portability.detect.Reporter;

/** Checks what a run asks about characters: their class, their case, and how l is to show them. */
final class CharacterCheck extends FollowingObserver {
    /** In the POSIX locale, the classes that a system may add bytes to. */
    private static final Set<CharacterClass> OPEN_ENDED =
            EnumSet.of(CharacterClass.CNTRL, CharacterClass.GRAPH, CharacterClass.PRINT, CharacterClass.PUNCT);

    /** The classes that are the same in every locale. */
    private static final Set<CharacterClass> FIXED = EnumSet.of(CharacterClass.DIGIT, CharacterClass.XDIGIT);

    /** The first and last code point of each stretch of Latin, Greek and Cyrillic. TeaVM has no UnicodeScript. */
    private static final int[][] ALPHABETS = {
        {0, 0x3E1}, {0x3F0, 0x52F}, {0x1D00, 0x218F}, {0x2C60, 0x2C7F}, {0xA640, 0xAB6F}, {0xFF21, 0xFF5A}
    };

    private final Reporter reporter;
    private final RegexSpans spans;
    private final IdentityHashMap<Regex, Set<CharacterClass>> classes = new IdentityHashMap<>();

    /** The locale's collating elements of more than one character. */
    private final List<String> longElements;

    CharacterCheck(Reporter reporter, Locales locales, RegexSpans spans) {
        this.spans = spans;
        this.reporter = reporter;
        longElements = locales.tables().sequence().stream()
                .filter(element -> element.codePointCount(0, element.length()) > 1)
                .toList();
    }

    /** Past ASCII, only the C1 controls are sure not to be printable in UTF-8. */
    @Override
    public void applying(Command command) {
        if (!(command.function() instanceof EditFunction.ListUnambiguously)) {
            return;
        }
        if (characters().anyMatch(character -> character == '\n')) {
            report(RunIssue.LIST_NEWLINE);
        }
        if (isUtf8() && characters().anyMatch(character -> character > 0x9F && !Encoding.isInvalidByte(character))) {
            report(RunIssue.LIST_MULTIBYTE);
        }
    }

    /** A sed may test any character of the pattern space against any class of the RE. */
    @Override
    public void searched(CompiledRegex regex, boolean found) {
        Set<CharacterClass> used = classes.computeIfAbsent(regex.pattern().regex(), CharacterCheck::classesIn);
        if (!FIXED.containsAll(used)) {
            nonAscii().forEach(character -> checkClasses(used, character, regex.pattern()));
        }
        if (longElements.stream().anyMatch(element -> patternSpaceText().contains(element))
                && RegexTrees.nodes(regex.pattern().regex()).anyMatch(Regex.Bracket.class::isInstance)) {
            report(RunIssue.MULTI_CHARACTER_ELEMENT);
        }
        if (regex.ignoreCase() && isUtf8() && pairsIrregularCases(regex.pattern())) {
            report(RunIssue.CASE_OF_IRREGULAR_LETTER);
        }
    }

    private void checkClasses(Set<CharacterClass> used, int character, Pattern pattern) {
        boolean lettersOnly = Collections.disjoint(used, OPEN_ENDED);
        if (!isUtf8()) {
            if (!lettersOnly) {
                report(RunIssue.CLASS_HIGH_BYTE);
            }
        } else if (isPlainLetter(character)) {
            report(RunIssue.CLASS_NON_ASCII_LETTER);
        } else if (lettersOnly && Character.getType(character) == Character.CURRENCY_SYMBOL) {
            report(
                    spans.parts(pattern, Span.Kind.CHARACTER_CLASS).findAny().isPresent()
                            ? RunIssue.CLASS_CURRENCY_SIGN
                            : RunIssue.WORD_ATOM_AT_CURRENCY_SIGN);
        } else {
            report(RunIssue.CLASS_NON_ASCII_OTHER);
        }
    }

    /** Whether a letter with irregular cases is in the RE, or in the text where a back-reference or an ASCII letter could stand for it. */
    private boolean pairsIrregularCases(Pattern pattern) {
        boolean refersBack = RegexTrees.nodes(pattern.regex()).anyMatch(Regex.BackReference.class::isInstance);
        return pattern.text().codePoints().anyMatch(CharacterCheck::isIrregularLetter)
                || nonAscii()
                        .filter(CharacterCheck::isIrregularLetter)
                        .anyMatch(letter -> refersBack
                                || Character.toUpperCase(letter) <= 0x7F
                                || Character.toLowerCase(letter) <= 0x7F);
    }

    /** A Latin, Greek or Cyrillic letter that is one of a pair of cases, on which all UTF-8 locales agree. */
    private static boolean isPlainLetter(int character) {
        int upper = Character.toUpperCase(character);
        int lower = Character.toLowerCase(character);
        return upper != lower
                && (character == upper || character == lower)
                && Character.toLowerCase(upper) == lower
                && Character.toUpperCase(lower) == upper
                && Character.isLetter(character)
                && Arrays.stream(ALPHABETS).anyMatch(range -> character >= range[0] && character <= range[1]);
    }

    private static boolean isIrregularLetter(int character) {
        return (Character.isLowerCase(character) || Character.toLowerCase(character) != character)
                && !isPlainLetter(character);
    }

    private static Set<CharacterClass> classesIn(Regex regex) {
        Set<CharacterClass> found = EnumSet.noneOf(CharacterClass.class);
        RegexTrees.nodes(regex).forEach(node -> {
            if (node instanceof Regex.Bracket bracket) {
                bracket.items().stream()
                        .filter(CharacterClass.class::isInstance)
                        .forEach(item -> found.add((CharacterClass) item));
            } else if (node instanceof Regex.Anchor anchor
                    && anchor != Regex.Anchor.START
                    && anchor != Regex.Anchor.END) {
                found.add(CharacterClass.ALNUM);
            }
        });
        return found;
    }

    private IntStream characters() {
        return patternSpaceText().codePoints();
    }

    private IntStream nonAscii() {
        return characters().filter(character -> character > 0x7F);
    }

    private void report(RunIssue issue) {
        reporter.report(issue, command().position());
    }
}
