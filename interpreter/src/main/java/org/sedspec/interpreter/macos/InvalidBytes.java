package org.sedspec.interpreter.macos;

import java.util.IdentityHashMap;
import java.util.List;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.interpreter.cycle.State;
import org.sedspec.interpreter.io.ByteSearch;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;

/**
 * "RE error: illegal byte sequence". The matcher of macOS decodes the pattern space as it goes, one character ahead, and
 * fails on an invalid byte only if it gets that far. An address stops at its first match, and an s command once no
 * longer match is possible. So in {@code abcd\xFF}, {@code s/b/X/} succeeds, but {@code s/c/X/} and {@code s/z/X/} fail.
 */
final class InvalidBytes {
    /**
     * Two views of an RE, for a text that is cut short.
     *
     * @param whole finds a match that does not rely on the text's end
     * @param unfinished finds the start of a match that reaches the text's end
     */
    private record Matchers(Matcher whole, Matcher unfinished) {}

    private final IdentityHashMap<Pattern, Matchers> matchers = new IdentityHashMap<>();

    void checkTest(Pattern pattern, State state) {
        int invalid = firstInvalid(state);
        if (invalid >= 0 && !settlesBefore(invalid, pattern, state, 0)) {
            throw illegal();
        }
    }

    /** With g, the searches go on until one reaches the byte. */
    void checkSubstitution(Pattern pattern, SubstituteFlags flags, State state) {
        int invalid = firstInvalid(state);
        if (invalid >= 0 && (flags.global() || !settlesBefore(invalid, pattern, state, flags.occurrence()))) {
            throw illegal();
        }
    }

    private static Failure illegal() {
        return MacosDiagnostics.failure("RE error: illegal byte sequence");
    }

    /** The index of the first invalid byte in the pattern space; -1 if there is none. */
    private static int firstInvalid(State state) {
        if (state.settings().encoding() != Encoding.UTF_8) {
            return -1;
        }
        Space space = state.patternSpace();
        byte[] text = space.bytes();
        int end = space.end();
        int at = ByteSearch.indexOfNonAscii(text, space.start(), end);
        while (at < end) {
            int length = Encoding.UTF_8.length(text, at, end);
            if (length == 1) {
                return at;
            }
            at = ByteSearch.indexOfNonAscii(text, at + length, end);
        }
        return -1;
    }

    /** Whether the search is over before it takes the character that precedes the invalid byte. {@code occurrence} is the match that an s wants, or 0 for an address. */
    private boolean settlesBefore(int invalid, Pattern pattern, State state, int occurrence) {
        Space space = state.patternSpace();
        if (invalid == space.start()) {
            return false;
        }
        int end = invalid - 1;
        while ((space.bytes()[end] & 0xC0) == 0x80) {
            end--;
        }
        Matchers both = matchers.computeIfAbsent(pattern, InvalidBytes::compile);
        Matcher match = both.whole();
        if (end == space.start() || !match.find(space.bytes(), space.start(), end)) {
            return false;
        }
        int from = space.start();
        for (int count = 1; count < occurrence; count += match.isEmptyAfterPrevious() ? 0 : 1) {
            from = match.end();
            if (!match.findNext()) {
                return false;
            }
        }
        return occurrence == 0
                || !both.unfinished().find(space.bytes(), from, end)
                || both.unfinished().start() > match.start();
    }

    private static Matchers compile(Pattern pattern) {
        Regex unfinished = new Regex.Concatenation(List.of(startsOf(pattern.regex()), Regex.Anchor.END));
        return new Matchers(
                Matcher.compile(Anchors.without(Regex.Anchor.END, pattern), Encoding.UTF_8, false),
                Matcher.compile(Pattern.of(unfinished), Encoding.UTF_8, false));
    }

    /** Matches any start of what the RE matches: for {@code abc}, as {@code a?|a(b?|bc?)} does. */
    private static Regex startsOf(Regex regex) {
        if (regex instanceof Regex.Concatenation sequence && sequence.parts().size() > 1) {
            List<Regex> parts = sequence.parts();
            Regex front = new Regex.Concatenation(parts.subList(0, parts.size() / 2));
            Regex back = new Regex.Concatenation(parts.subList(parts.size() / 2, parts.size()));
            return new Regex.Alternation(
                    List.of(startsOf(front), new Regex.Concatenation(List.of(plain(front), startsOf(back)))));
        }
        if (regex instanceof Regex.Repeat repeat && repeat.max() != 0) {
            int earlier = repeat.unbounded() ? Regex.Repeat.UNBOUNDED : repeat.max() - 1;
            return new Regex.Concatenation(
                    List.of(new Regex.Repeat(plain(repeat.body()), 0, earlier, false), startsOf(repeat.body())));
        }
        if (regex instanceof Regex.Repeat || regex.children().isEmpty()) {
            return new Regex.Repeat(plain(regex), 0, 1, false);
        }
        return new Regex.Alternation(
                regex.children().stream().map(InvalidBytes::startsOf).toList());
    }

    /** The RE without its groups. A back-reference is taken to match nothing more. */
    private static Regex plain(Regex regex) {
        if (regex instanceof Regex.Repeat repeat) {
            return new Regex.Repeat(plain(repeat.body()), repeat.min(), repeat.max(), false);
        }
        List<Regex> children =
                regex.children().stream().map(InvalidBytes::plain).toList();
        if (regex instanceof Regex.Alternation) {
            return new Regex.Alternation(children);
        }
        return children.isEmpty() && !(regex instanceof Regex.BackReference)
                ? regex
                : new Regex.Concatenation(children);
    }
}
