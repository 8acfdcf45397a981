package org.sedspec.lint.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.lint.command.Edit;
import org.sedspec.lint.command.ParsedScript;

/** Writes whole REs in another notation, and keeps what the author wrote wherever the two agree. */
final class RegexNotation {
    /** Operators in an ERE, and with a backslash in a BRE. */
    private static final String OPERATORS = "(){}+?|";

    private RegexNotation() {}

    /** Every RE of the script as a BRE of POSIX, if each can be one. */
    static Optional<List<Edit>> toBasic(ParsedScript script) {
        boolean needsExtended = script.regexes().stream()
                .flatMap(regex -> regex.span().all())
                .anyMatch(part -> part.is(Kind.BAR)
                        || part.is(Kind.MINIMAL)
                        || (part.is(Kind.REPETITION)
                                && part.next()
                                        .filter(next -> next.is(Kind.REPETITION))
                                        .isPresent()));
        return needsExtended ? Optional.empty() : convert(script, false);
    }

    /** Every RE of the script as an ERE of POSIX, if each can be one. */
    static Optional<List<Edit>> toExtended(ParsedScript script) {
        return script.regexes().stream().anyMatch(RegexNotation::refersBack) ? Optional.empty() : convert(script, true);
    }

    private static boolean refersBack(WrittenRegex regex) {
        return regex.span().all().anyMatch(part -> part.is(Kind.BACK_REFERENCE));
    }

    private static Optional<List<Edit>> convert(ParsedScript script, boolean extended) {
        List<Edit> all = new ArrayList<>();
        for (WrittenRegex regex : script.regexes()) {
            Optional<List<Edit>> edits = map(regex, extended ? RegexNotation::asExtended : RegexNotation::asBasic)
                    .filter(some -> RegexEdits.meansTheSame(script.text(), regex, some, !extended, extended));
            if (edits.isEmpty()) {
                return Optional.empty();
            }
            all.addAll(edits.get());
        }
        return Optional.of(all);
    }

    /** One part of a BRE, other than a group, as an ERE spells it. */
    static String asExtended(Span part) {
        String text = part.text();
        return switch (part.kind()) {
            case OPEN, CLOSE, BAR, REPETITION -> text.replace("\\", "");
            case CHARACTERS -> (OPERATORS + "^$*").contains(text) ? "\\" + text : text;
            default -> text;
        };
    }

    private static String asBasic(Span part) {
        String text = part.text();
        return switch (part.kind()) {
            case OPEN, CLOSE -> "\\" + text;
            case REPETITION ->
                text.replace("+", "{1,}")
                        .replace("?", "{0,1}")
                        .replace("{", "\\{")
                        .replace("}", "\\}");
            case ESCAPE -> text.length() == 2 && OPERATORS.contains(text.substring(1)) ? text.substring(1) : text;
            default -> text;
        };
    }

    /** The RE with both cases of each letter, if that is all that ignoring case does to it. */
    static Optional<List<Edit>> inBothCases(WrittenRegex regex) {
        String written = regex.pattern().text();
        boolean plain = !written.isEmpty()
                && !Character.isLetter(regex.delimiter().charAt(0))
                && written.chars().allMatch(character -> character < 0x80)
                && regex.span().all().allMatch(RegexNotation::canFold);
        return plain ? map(regex, RegexNotation::fold) : Optional.empty();
    }

    private static boolean canFold(Span part) {
        String text = part.text();
        return switch (part.kind()) {
            case BACK_REFERENCE, COLLATING_SYMBOL, EQUIVALENCE_CLASS -> false;
            case ESCAPE -> !Character.isLetter(text.charAt(1)) || "ntwWsSbB".indexOf(text.charAt(1)) >= 0;
            case CHARACTERS -> !text.equals("\\");
            case CHARACTER_CLASS -> !text.equals("[:upper:]") && !text.equals("[:lower:]");
            case RANGE -> text.matches("[a-z]-[a-z]|[A-Z]-[A-Z]|[0-9]-[0-9]");
            default -> true;
        };
    }

    private static String fold(Span part) {
        String text = part.text();
        if (isLetters(part)) {
            return "[" + text + otherCase(text) + "]";
        }
        if (!part.is(Kind.BRACKET)) {
            return text;
        }
        String others = part.children().stream()
                .filter(RegexNotation::isLetters)
                .map(item -> otherCase(item.text()))
                .collect(Collectors.joining());
        // A hyphen that is last in the list must stay there.
        int end = text.length() - (text.endsWith("-]") ? 2 : 1);
        return text.substring(0, end) + others + text.substring(end);
    }

    private static boolean isLetters(Span part) {
        return (part.is(Kind.CHARACTERS) || part.is(Kind.RANGE))
                && Character.isLetter(part.text().charAt(0));
    }

    private static String otherCase(String letters) {
        StringBuilder other = new StringBuilder();
        letters.chars().forEach(letter -> other.append((char) (Character.isLetter(letter) ? letter ^ ' ' : letter)));
        return other.toString();
    }

    private static Optional<List<Edit>> map(WrittenRegex regex, Function<Span, String> change) {
        String changed = spell(regex.span().children(), change);
        return changed.equals(regex.pattern().text())
                ? Optional.of(List.of())
                : RegexEdits.withFreeDelimiter(regex, Edit.replace(regex.span(), changed));
    }

    /** The parts of an RE with each one changed. A group is entered, and a bracket expression is one part. */
    static String spell(List<Span> parts, Function<Span, String> change) {
        return parts.stream()
                .map(part -> part.is(Kind.GROUP) ? spell(part.children(), change) : change.apply(part))
                .collect(Collectors.joining());
    }
}
