package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;

/**
 * Advice for the edges of a word, which POSIX cannot match. It needs only spans, since {@code [[:<:]]} stops the parse.
 */
final class WordBoundaries {
    private static final Set<String> STARTS = Set.of("\\<", "\\b", "[[:<:]]");
    private static final Set<String> ENDS = Set.of("\\>", "\\b", "[[:>:]]");
    private static final String BEFORE = "(^|[^[:alnum:]_])";
    private static final String AFTER = "([^[:alnum:]_]|$)";
    private static final int LAST_GROUP = 9;

    private WordBoundaries() {}

    static boolean isBoundary(Span part) {
        return STARTS.contains(part.text()) || ENDS.contains(part.text());
    }

    /** Ends with a form to copy: the user's own address or s command, if its boundaries are at the RE's ends. */
    static String advice(Span regex, boolean extended) {
        List<Span> parts = regex.children();
        boolean start = STARTS.contains(parts.get(0).text());
        boolean end =
                parts.size() > 1 && ENDS.contains(parts.get(parts.size() - 1).text());
        List<Span> word = parts.subList(start ? 1 : 0, parts.size() - (end ? 1 : 0));
        Span owner = regex.parent().orElseThrow();
        Optional<String> own = isWord(word, start, end) ? form(owner, word, start, end, extended) : Optional.empty();
        boolean global = owner.children().stream().anyMatch(flag -> flag.is(Kind.FLAG, "g"));
        return "no spelling of a word boundary works on every sed. The nearest form matches the character next to the"
                + " word" + (start && end && global ? ", so it misses a word that is one character after a match" : "")
                + ". It needs -E, from POSIX.1-2024: "
                + own.orElse("s/" + BEFORE + "word" + AFTER + "/\\1new\\2/");
    }

    /** Whether the parts can stand between the two groups, and may be a word's characters where they meet one. */
    private static boolean isWord(List<Span> parts, boolean start, boolean end) {
        return !parts.isEmpty()
                && parts.stream().noneMatch(part -> part.is(Kind.BAR))
                && parts.stream().flatMap(Span::all).noneMatch(part -> isBoundary(part) || part.is(Kind.BACK_REFERENCE))
                && !(start && isSign(parts.get(0)))
                && !(end && isSign(parts.get(parts.size() - 1)));
    }

    private static boolean isSign(Span part) {
        return switch (part.kind()) {
            case CHARACTERS ->
                !part.text().equals("_")
                        && !Character.isLetterOrDigit(part.text().codePointAt(0));
            case ESCAPE -> !part.text().equals("\\w");
            case ESCAPED_DELIMITER, ANY_CHARACTER, ANCHOR -> true;
            default -> false;
        };
    }

    private static Optional<String> form(Span owner, List<Span> word, boolean start, boolean end, boolean extended) {
        List<Span> delimiters = owner.children(Kind.DELIMITER);
        String delimiter = delimiters.get(1).text();
        if ((BEFORE + AFTER + "123456789\\").contains(delimiter)) {
            return Optional.empty();
        }
        String middle = RegexNotation.spell(
                word,
                part -> RegexSuggestions.listFor(part.text())
                        .orElse(extended ? part.text() : RegexNotation.asExtended(part)));
        Optional<Span> replacement = owner.child(Kind.REPLACEMENT);
        // The ampersand would take in the neighbours, so the word gets a group of its own.
        boolean grouped =
                replacement.flatMap(parts -> parts.child(Kind.WHOLE_MATCH)).isPresent();
        String regex = delimiters.get(0).text()
                + (start ? BEFORE : "")
                + (grouped ? "(" + middle + ")" : middle)
                + (end ? AFTER : "");
        String flags =
                owner.text().substring(delimiters.get(delimiters.size() - 1).start() - owner.start());
        if (replacement.isEmpty()) {
            return Optional.of(regex + flags);
        }
        int shift = (start ? 1 : 0) + (grouped ? 1 : 0);
        long last = shift + word.stream().flatMap(part -> part.all(Kind.GROUP)).count() + 1;
        String renumbered = replacement.get().children().stream()
                .map(part -> renumbered(part, shift))
                .collect(Collectors.joining());
        return Optional.of(
                        "s" + regex + delimiter + (start ? "\\1" : "") + renumbered + (end ? "\\" + last : "") + flags)
                .filter(any -> last <= LAST_GROUP && !replacement.get().text().contains("\\0"));
    }

    private static String renumbered(Span part, int shift) {
        return switch (part.kind()) {
            case WHOLE_MATCH -> "\\" + shift;
            case BACK_REFERENCE -> "\\" + (part.text().charAt(1) - '0' + shift);
            default -> part.text();
        };
    }
}
