package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.tree.BracketItem.CharacterClass;
import org.sedspec.lint.command.Edit;

/** Suggestions for what stands in a bracket expression. */
final class BracketSuggestions {
    /** A class, and the ranges that are its ASCII members. */
    private static final List<Map.Entry<String, List<String>>> CLASSES = List.of(
            Map.entry("[:alnum:]", List.of("a-z", "A-Z", "0-9")),
            Map.entry("[:xdigit:]", List.of("a-f", "A-F", "0-9")),
            Map.entry("[:alpha:]", List.of("a-z", "A-Z")),
            Map.entry("[:lower:]", List.of("a-z")),
            Map.entry("[:upper:]", List.of("A-Z")),
            Map.entry("[:print:]", List.of(" -~")),
            Map.entry("[:graph:]", List.of("!-~")));

    private static final int MOST_LISTED = 16;

    private BracketSuggestions() {}

    /** No rewrite: in a UTF-8 locale a class holds more than the range does. */
    static Suggestion range(Location location) {
        Span range = location.span().enclosing(Kind.RANGE).orElse(location.span());
        String text = range.text();
        if (!text.chars().allMatch(character -> character < 0x80)) {
            return Suggestion.advise("list the characters one by one");
        }
        List<String> ranges = range.parent().orElseThrow().children(Kind.RANGE).stream()
                .map(Span::text)
                .toList();
        for (Map.Entry<String, List<String>> known : CLASSES) {
            if (known.getValue().contains(text) && ranges.containsAll(known.getValue())) {
                return Suggestion.advise("set LC_ALL=C; or write " + withClass(range, known)
                        + (known.getKey().equals("[:xdigit:]") ? "" : ", which may match more than ASCII"));
            }
        }
        if (text.equals("A-z")) {
            return Suggestion.advise("A-z holds [ \\ ] ^ _ and ` too; for letters alone write [[:alpha:]]");
        }
        if (text.matches("[a-z]-[a-z]|[A-Z]-[A-Z]") && text.charAt(2) - text.charAt(0) < MOST_LISTED) {
            StringBuilder letters = new StringBuilder();
            for (char letter = text.charAt(0); letter <= text.charAt(2); letter++) {
                letters.append(letter);
            }
            return Suggestion.advise("set LC_ALL=C, or write " + letters + " in place of " + text);
        }
        return Suggestion.advise(
                Character.isLetterOrDigit(text.charAt(0)) && Character.isLetterOrDigit(text.charAt(text.length() - 1))
                        ? "set LC_ALL=C, or list the characters one by one"
                        : "if a plain hyphen is meant, put it last in the list; for a range, set LC_ALL=C");
    }

    /** The whole bracket expression, with the class in place of its ranges. */
    private static String withClass(Span range, Map.Entry<String, List<String>> known) {
        return range.parent().orElseThrow().children().stream()
                .map(item -> item.start() == range.start()
                        ? known.getKey()
                        : item.is(Kind.RANGE) && known.getValue().contains(item.text()) ? "" : item.text())
                .collect(Collectors.joining());
    }

    /** {@code [:space:]} lacks its outer brackets; {@code [.,.]} only looks as if it did. */
    static Suggestion bareClass(Span bracket) {
        String inside = bracket.text()
                .substring(
                        bracket.children().get(0).text().length(),
                        bracket.text().length() - 1);
        for (CharacterClass known : CharacterClass.values()) {
            if (inside.equals(":" + known.keyword() + ":")) {
                String whole = bracket.children().get(0).text() + "[" + inside + "]]";
                return Suggestion.of("a class stands inside a list: write " + whole, Edit.replace(bracket, whole))
                        .changingBehaviour();
            }
        }
        return Suggestion.advise("if a list of these characters is meant, give '" + inside.charAt(0) + "' only once");
    }

    static String unknownClass(String name) {
        return switch (name) {
            case "[:word:]" -> "write [[:alnum:]_]";
            case "[:ascii:]" -> "set LC_ALL=C, and write [[:print:][:cntrl:]]";
            default ->
                "the classes are "
                        + List.of(CharacterClass.values()).stream()
                                .map(CharacterClass::keyword)
                                .collect(Collectors.joining(", "));
        };
    }
}
