package org.sedspec.fuzzer;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sedspec.fuzzer.Case.Option;
import org.sedspec.fuzzer.Repertoire.Capability;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.print.ScriptPrinter;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;

/**
 * Writes a command with the spellings that its case asks for, such as {@code \x61} for {@code a}. A tree has no
 * spellings, so the command is printed plainly and parsed, and some of its spans are replaced.
 */
final class Respelling {
    private final Case example;
    private final Syntax syntax;
    private final ScriptPrinter printer;
    private final Optional<Option> escapes;

    /** By the text of a span, what to write instead. */
    private final Map<String, String> repetitions = new HashMap<>();

    private final Map<String, String> lists = new HashMap<>();

    Respelling(Case example, Repertoire repertoire, Syntax syntax) {
        this.example = example;
        this.syntax = syntax;
        this.printer = new ScriptPrinter(syntax);
        this.escapes = repertoire.escapes().stream().filter(example::has).findFirst();
        if (repertoire.has(Capability.ESCAPED_REPETITIONS)
                && syntax.has(Syntax.Choice.ESCAPED_OPERATORS)
                && !example.has(Option.POSIX)) {
            repetitions.putAll(Map.of("\\{1,\\}", "\\+", "\\{0,1\\}", "\\?"));
        }
        if (example.has(Option.SHORTHANDS)) {
            Shorthand.lettersOf(repertoire)
                    .chars()
                    .mapToObj(Shorthand::of)
                    .forEach(shorthand -> lists.put(plain(shorthand.list()), "\\" + shorthand.letter()));
            lists.putAll(Map.of("[[:<:]]", "\\<", "[[:>:]]", "\\>"));
        }
    }

    private String plain(Regex regex) {
        String command = printer.print(Trees.at(new Address.Context(Pattern.of(regex)), new EditFunction.Print()));
        return command.substring("/".length(), command.length() - "/p".length());
    }

    String of(Command command) {
        String plain = printer.print(command);
        boolean oneLine = example.has(Option.ONE_LINE_TEXT)
                && Trees.text(command.function()).isPresent();
        boolean mayChange = oneLine
                || escapes.isPresent()
                || Stream.concat(repetitions.keySet().stream(), lists.keySet().stream())
                        .anyMatch(plain::contains);
        if (!mayChange) {
            return plain;
        }
        // The printer gives only the first line of a block.
        String closing = command.function() instanceof EditFunction.Block ? "\n}" : "";
        StringBuilder text = new StringBuilder(plain);
        replace(
                SedGrammar.parse(plain + closing, syntax, Encoding.UTF_8)
                        .outline()
                        .root(),
                text);
        return text.toString();
    }

    /** From right to left, so that the places of the spans hold. */
    private void replace(Span span, StringBuilder text) {
        Optional<String> other = otherSpelling(span);
        other.ifPresent(spelling -> text.replace(span.start(), span.end(), spelling));
        for (int at = span.children().size() - 1; other.isEmpty() && at >= 0; at--) {
            replace(span.children().get(at), text);
        }
    }

    private Optional<String> otherSpelling(Span span) {
        return switch (span.kind()) {
            case REPETITION -> Optional.ofNullable(repetitions.get(span.text()));
            case BRACKET, ANCHOR -> Optional.ofNullable(lists.get(span.text()));
            case TEXT_START ->
                Optional.of(example.has(Option.TIGHT) ? "\\" : " ").filter(any -> example.has(Option.ONE_LINE_TEXT));
            case CHARACTERS ->
                escapesAt(span)
                        .map(form -> span.text()
                                .codePoints()
                                .mapToObj(character -> escape(form, character).orElse(Character.toString(character)))
                                .collect(Collectors.joining()));
            case ESCAPE, ESCAPED_DELIMITER ->
                escapesAt(span)
                        .flatMap(form -> escape(
                                form,
                                span.text().equals("\\n") ? '\n' : span.text().charAt(1)));
            default -> Optional.empty();
        };
    }

    /** Some forms are operators of an enhanced RE, and mean nothing elsewhere. */
    private Optional<Option> escapesAt(Span span) {
        boolean enhanced = example.has(Option.ENHANCED)
                && span.enclosing(Span.Kind.REGEX).isPresent()
                && span.enclosing(Span.Kind.BRACKET).isEmpty();
        return escapes.filter(form -> switch (form) {
            case BRACED_CODES, QUOTATIONS -> enhanced;
            case SPECIAL_GROUPS -> enhanced && syntax.extended();
            default -> true;
        });
    }

    /** Only some characters are written so, which leaves a mixture of plain and escaped ones. */
    private static Optional<String> escape(Option form, int character) {
        boolean control = character == '\t' || character == '\n';
        if (!control && "a .*[]^$\\/&-+?(|{;".indexOf(character) < 0) {
            return Optional.empty();
        }
        return switch (form) {
            case HEXADECIMAL -> Optional.of("\\x%02X".formatted(character));
            case OCTAL -> Optional.of("\\o%03o".formatted(character));
            case DECIMAL -> Optional.of("\\d%03d".formatted(character));
            case LETTER_ESCAPES ->
                Optional.of(character == '\t' ? "\\t" : "\\n").filter(any -> control);
            case CONTROL_ESCAPES ->
                Optional.of("\\c" + (char) ('@' + character)).filter(any -> control);
            case BRACED_CODES -> Optional.of("\\x{%X}".formatted(character));
            case QUOTATIONS -> Optional.of("\\Q" + (char) character + "\\E").filter(any -> !control);
            case SPECIAL_GROUPS -> Optional.of(character == 'a' ? "(?i:A)" : "(?#x)(?:\\x{%X})".formatted(character));
            default -> throw new IllegalArgumentException(form + " is no escape");
        };
    }
}
