package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.sedspec.conformance.cause.Construct.Kind;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.outline.Span;

/** Names the constructs of a script, from the spans that the grammar recorded. */
final class ScriptConstructs {

    private ScriptConstructs() {}

    static List<Construct> in(Outline outline) {
        return outline.root()
                .all()
                .flatMap(span -> at(span).stream())
                .distinct()
                .toList();
    }

    /** The constructs that this span itself is, leaving out those of its children. */
    static List<Construct> at(Span span) {
        String text = span.text();
        return switch (span.kind()) {
            case VERB -> function(span);
            case ADDRESS -> address(span);
            case SIGN -> ifSo(text.equals(",") && isIn(span, Span.Kind.COMMAND), Kind.RANGE);
            case NEGATION -> all(Kind.NEGATION);
            case SEPARATOR -> ifSo(text.equals(";"), Kind.SEMICOLON);
            case COMMENT -> all(span.start() == 0 && text.equals("#n") ? Kind.QUIET_COMMENT : Kind.COMMENT);
            case FILE_NAME ->
                text.startsWith("/dev/std") ? all(Kind.FILE_NAME, Kind.SPECIAL_FILE) : all(Kind.FILE_NAME);
            case TEXT -> text(span);
            case FLAG -> List.of(flag(span));
            case DELIMITER -> delimiter(span);
            case ESCAPED_DELIMITER ->
                span.enclosing(Span.Kind.REGEX).isPresent()
                        ? List.of(
                                new Construct(Kind.ESCAPED_DELIMITER),
                                new Construct(Kind.ESCAPED_DELIMITER_IN_REGEX, text))
                        : all(Kind.ESCAPED_DELIMITER);
            case REPLACEMENT -> ifSo(text.isEmpty(), Kind.EMPTY_REPLACEMENT);
            case ESCAPE -> escape(span);
            case CHARACTERS -> characters(span);
            case WHOLE_MATCH -> all(Kind.WHOLE_MATCH);
            case BACK_REFERENCE -> all(isIn(span, Span.Kind.REPLACEMENT) ? Kind.GROUP_MATCH : Kind.BACK_REFERENCE);
            case REGEX -> ifSo(text.isEmpty(), Kind.EMPTY_REGEX);
            case ANY_CHARACTER -> all(Kind.ANY_CHARACTER);
            case ANCHOR ->
                isIn(span, Span.Kind.GROUP)
                        ? List.of(new Construct(Kind.ANCHOR, text), new Construct(Kind.ANCHOR_IN_GROUP))
                        : List.of(new Construct(Kind.ANCHOR, text));
            case REPETITION -> repetition(span);
            case MINIMAL -> all(Kind.MINIMAL_REPETITION);
            case BAR -> all(Kind.ALTERNATION);
            case GROUP -> group(span);
            case BRACKET -> all(Kind.BRACKET);
            case OPEN -> ifSo(text.equals("[^"), Kind.NEGATED_BRACKET);
            case RANGE -> all(Kind.BRACKET_RANGE);
            case CHARACTER_CLASS -> List.of(new Construct(Kind.CHARACTER_CLASS), new Construct(Kind.IN_BRACKET, text));
            case EQUIVALENCE_CLASS -> all(Kind.EQUIVALENCE_CLASS);
            case COLLATING_SYMBOL -> all(Kind.COLLATING_SYMBOL);
            default -> List.of();
        };
    }

    private static List<Construct> function(Span verb) {
        Span command = verb.parent().orElseThrow();
        if (verb.text().equals("{")) {
            return isIn(command, Span.Kind.COMMAND) ? all(Kind.BLOCK, Kind.NESTED_BLOCK) : all(Kind.BLOCK);
        } else if (verb.text().equals(":")) {
            return all(Kind.LABEL);
        }
        List<Kind> kinds = new ArrayList<>(List.of(Kind.FUNCTION));
        if (command.children(Span.Kind.ADDRESS).size() == 2) {
            kinds.add(Kind.FUNCTION_WITH_RANGE);
        }
        command.child(Span.Kind.NUMBER).ifPresent(number -> kinds.add(Kind.FUNCTION_WITH_NUMBER));
        command.child(Span.Kind.LABEL).ifPresent(label -> kinds.add(Kind.FUNCTION_WITH_LABEL));
        return kinds.stream().map(kind -> new Construct(kind, verb.text())).toList();
    }

    private static List<Construct> text(Span text) {
        Span start = text.previous().orElseThrow();
        List<Construct> found = new ArrayList<>(all(Kind.TEXT));
        found.addAll(ifSo(!start.text().endsWith("\n"), Kind.ONE_LINE_TEXT));
        boolean indented = text.text().startsWith(" ") || text.text().startsWith("\t");
        found.addAll(ifSo(indented, Kind.INDENTED_TEXT));
        found.addAll(ifSo(
                start.is(Span.Kind.TEXT_START, "\\")
                        && !indented
                        && !text.text().isBlank(),
                Kind.ONE_LINE_TEXT_AFTER_BACKSLASH));
        found.addAll(ifSo(text.text().contains("\\\n"), Kind.SEVERAL_LINES_OF_TEXT));
        return found;
    }

    private static List<Construct> repetition(Span repetition) {
        String text = repetition.text();
        List<Construct> found = new ArrayList<>(all(Kind.REPETITION));
        found.add(0, text.endsWith("}") ? new Construct(Kind.INTERVAL) : new Construct(Kind.REPETITION_OPERATOR, text));
        found.addAll(ifSo(
                repetition
                        .previous()
                        .filter(before -> before.is(Span.Kind.REPETITION))
                        .isPresent(),
                Kind.REPEATED_REPETITION));
        return found;
    }

    private static List<Construct> address(Span address) {
        if (address.child(Span.Kind.REGEX).isPresent()) {
            return address.text().startsWith("/")
                    ? all(Kind.REGEX_ADDRESS)
                    : all(Kind.REGEX_ADDRESS, Kind.CUSTOM_DELIMITER_ADDRESS);
        }
        Span sign = address.child(Span.Kind.SIGN).orElse(null);
        if (sign == null) {
            return all(address.text().equals("0") ? Kind.LINE_ZERO : Kind.LINE_ADDRESS);
        } else if (sign.text().equals("$")) {
            return all(Kind.LAST_LINE_ADDRESS);
        }
        return List.of(
                new Construct(Kind.STEP_ADDRESS, sign.previous().isPresent() ? "first~step" : sign.text() + "N"));
    }

    private static Construct flag(Span flag) {
        String text = flag.text();
        if (text.equalsIgnoreCase("m")) {
            return new Construct(Kind.MULTILINE_FLAG);
        } else if (isIn(flag, Span.Kind.ADDRESS)) {
            return new Construct(Kind.ADDRESS_FLAG, text);
        }
        return Character.isDigit(text.charAt(0))
                ? new Construct(Kind.NUMBER_FLAG)
                : new Construct(Kind.SUBSTITUTE_FLAG, text.toLowerCase(Locale.ROOT));
    }

    private static List<Construct> delimiter(Span delimiter) {
        if (delimiter.text().endsWith("/")) {
            return List.of();
        }
        List<Construct> found = new ArrayList<>(all(Kind.OTHER_DELIMITER));
        found.addAll(ifSo(
                delimiter
                        .previous()
                        .filter(verb -> verb.is(Span.Kind.VERB, "s"))
                        .isPresent(),
                Kind.SUBSTITUTE_DELIMITER));
        found.addAll(ifSo(delimiter.text().chars().anyMatch(character -> character > 127), Kind.MULTIBYTE_DELIMITER));
        return found;
    }

    /** An escape is known by the character after its backslash: {@code \x41} is {@code \x}. */
    private static List<Construct> escape(Span escape) {
        String text = escape.text();
        String start =
                text.substring(0, text.offsetByCodePoints(0, Math.min(2, text.codePointCount(0, text.length()))));
        String letter = start.substring(1);
        List<Construct> found = new ArrayList<>(List.of(new Construct(Kind.ESCAPE, start)));
        if (escape.enclosing(Span.Kind.BRACKET).isPresent()) {
            found.add(new Construct(Kind.IN_BRACKET, start));
        } else if (escape.enclosing(Span.Kind.REGEX).isPresent()) {
            found.add(new Construct(Kind.ESCAPE_IN_REGEX, start));
            found.addAll(ifSo(isOneOf(letter, "<>bB"), Kind.WORD_ESCAPE));
            found.addAll(ifSo(isOneOf(letter, "wWsS"), Kind.CLASS_ESCAPE));
        } else if (isIn(escape, Span.Kind.REPLACEMENT)) {
            found.add(new Construct(Kind.ESCAPE_IN_REPLACEMENT, start));
            found.addAll(ifSo(isOneOf(letter, "ULEul"), Kind.CASE_CONVERSION));
        } else if (isIn(escape, Span.Kind.STRING)) {
            found.add(new Construct(Kind.ESCAPE_IN_STRING, start));
            found.add(new Construct(Kind.BACKSLASH_IN_STRING));
        } else {
            found.add(new Construct(Kind.ESCAPE_IN_TEXT, start));
            found.addAll(ifSo(!letter.equals("\n"), Kind.BACKSLASH_IN_TEXT));
        }
        found.addAll(ifSo(isOneOf(letter, "xdo") && text.length() > start.length(), Kind.CODE_ESCAPE));
        return found;
    }

    private static List<Construct> characters(Span characters) {
        String text = characters.text();
        if (isIn(characters, Span.Kind.BRACKET) && isOneOf(text, "\\/[]-")) {
            return List.of(new Construct(Kind.IN_BRACKET, text));
        } else if (isOneOf(text, "^$*+?|(){}]")
                && (isIn(characters, Span.Kind.REGEX) || isIn(characters, Span.Kind.GROUP))) {
            return List.of(new Construct(Kind.PLAIN_SIGN, text));
        }
        return ifSo(isIn(characters, Span.Kind.REPLACEMENT) && text.length() > 1, Kind.LONG_REPLACEMENT);
    }

    private static List<Construct> group(Span group) {
        List<Construct> found = new ArrayList<>(all(Kind.GROUP));
        found.addAll(
                ifSo(group.next().filter(next -> next.is(Span.Kind.REPETITION)).isPresent(), Kind.REPEATED_GROUP));
        found.addAll(ifSo(isIn(group, Span.Kind.GROUP), Kind.NESTED_GROUP));
        return found;
    }

    /** Whether the span's parent is of that kind. */
    static boolean isIn(Span span, Span.Kind kind) {
        return span.parent().filter(parent -> parent.is(kind)).isPresent();
    }

    private static boolean isOneOf(String character, String characters) {
        return character.length() == 1 && characters.contains(character);
    }

    private static List<Construct> ifSo(boolean condition, Kind kind) {
        return condition ? all(kind) : List.of();
    }

    private static List<Construct> all(Kind... kinds) {
        return Arrays.stream(kinds).map(Construct::new).toList();
    }
}
