package org.sedspec.lint;

import java.util.Optional;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.rewrite.EscapeSuggestions;

/** The spelling of each {@link Construct}. It is the exact text, unless this class knows what cannot matter in it. */
final class Spellings {
    /** Characters that a sed may treat as an operator, even where an escape gives them. */
    private static final String SPECIAL = "\0\n\\^$.*[]&/+?(){}|";

    private Spellings() {}

    /** {@code root} is the whole script, and {@code text} what the grammar noted at that offset. */
    static String of(ScriptIssue issue, Span root, int offset, String text) {
        Span span = root.at(offset);
        String verb = verb(span);
        return switch (issue) {
            case CHARACTER_ESCAPE,
                    ERE_CHARACTER_ESCAPE,
                    REPLACEMENT_CHARACTER_ESCAPE,
                    TRANSLITERATION_CHARACTER_ESCAPE,
                    TEXT_CHARACTER_ESCAPE,
                    ESCAPE_IN_BRACKET -> characterEscape(text);
            case ESCAPED_OPERATOR -> span.is(Kind.ESCAPE) ? text + " after nothing" : text;
            case ADJACENT_REPEATS, ERE_ADJACENT_REPEATS, ERE_LEADING_REPEAT ->
                withoutNumbers(textOf(span.previous()) + span.text());
            case RANGE_IN_LOCALE -> text.matches("[a-z]-[a-z]") ? "a-z" : text.matches("[A-Z]-[A-Z]") ? "A-Z" : text;
            case MALFORMED_INTERVAL,
                    ERE_MALFORMED_INTERVAL,
                    STEP_ADDRESS,
                    ERE_BACK_REFERENCE,
                    OCCURRENCE_LEADING_ZERO -> withoutNumbers(text);
            case RELATIVE_END, MULTIPLE_END -> firstAddress(span) + "," + withoutNumbers(text);
            case EXIT_STATUS, LINE_LENGTH -> verb + withoutNumbers(text);
            case NUMBER_AND_GLOBAL, LONG_LABEL, DUPLICATE_LABEL, MANY_WRITE_FILES -> "";
            case UNSEPARATED_BRACE, COMMENT_AFTER_COMMAND ->
                span.previous()
                        .map(before -> ending(before) + (before.end() < offset ? " " : ""))
                        .orElse("");
            case TRAILING_BLANKS, BLANKS_AFTER_LABEL -> ending(root.at(offset - 1)) + blanks(text);
            case LABEL_CHARACTERS -> span.is(Kind.LABEL) ? text : ending(root.at(offset - 1)) + text;
            case LABEL_SPACING, ONE_LINE_TEXT -> verb(root.at(offset - 1)) + blanks(text);
            case BLANKS_ROUND_COMMA -> root.at(offset - 1).is(Kind.SIGN, ",") ? "," + blanks(text) : blanks(text) + ",";
            case UNFINISHED_TEXT -> verb + " " + span.kind();
            case UNSEPARATED_FILE_NAME, UNSEPARATED_FLAG_FILE_NAME -> verb;
            case DEVICE_FILE_NAME -> verb + " " + text;
            default -> text;
        };
    }

    /** BSD's sed takes the word after a bare -i as its suffix, so that word is part of the construct. */
    static String of(Given option, SedLine line) {
        String suffix = option.value().orElse("");
        if (!option.spelling().equals("-i")) {
            return option.spelling() + (option.value().isPresent() ? " ARGUMENT" : "");
        }
        if (line.hasSeparateSuffix(option)) {
            // GNU sed takes the word for a file if an option gives the script, and else for the script.
            return (suffix.isEmpty() ? "-i ''" : "-i SUFFIX") + (line.has("-e") || line.has("-f") ? " -e" : "");
        }
        if (!suffix.isEmpty()) {
            return suffix.matches("[A-Za-z]+|.*[*/].*") ? "-i" + suffix : "-iSUFFIX";
        }
        String next = option.word() + 1 < line.words().size() ? line.words().get(option.word() + 1) : "";
        boolean scriptGiven = option.afterOperand() || line.has("-e") || line.has("-f");
        return next.startsWith("-") ? "-i " + next : scriptGiven ? "-i FILE" : "-i SCRIPT";
    }

    /** A code counts by its form, unless the character that it gives could matter. */
    private static String characterEscape(String escape) {
        int character = EscapeSuggestions.character(escape);
        if (escape.length() == 2 || SPECIAL.indexOf(character) >= 0) {
            return escape;
        }
        return escape.substring(0, 2) + "N".repeat(escape.length() - 2) + (character < 0x80 ? "" : " above 127");
    }

    /** Zero often has a meaning of its own, so it stays. */
    private static String withoutNumbers(String text) {
        return text.replaceAll("[1-9][0-9]*", "N");
    }

    private static String blanks(String text) {
        return text.replaceAll(" +", " ");
    }

    private static String firstAddress(Span span) {
        Span first = span.enclosing(Kind.COMMAND)
                .flatMap(command -> command.child(Kind.ADDRESS))
                .orElse(span);
        return first.child(Kind.REGEX).isPresent() ? "/RE/" : withoutNumbers(first.text());
    }

    /** How the command at a span ends. A sed reads what follows s, y, a label and a lone verb in different ways. */
    private static String ending(Span span) {
        String verb = verb(span);
        boolean labelled = span.enclosing(Kind.COMMAND)
                .flatMap(command -> command.child(Kind.LABEL))
                .isPresent();
        if (span.is(Kind.VERB, "{")) {
            return "{";
        }
        return labelled ? verb + " LABEL" : verb.equals("{") ? "}" : "dDgGhHnNpPx=".contains(verb) ? "VERB" : verb;
    }

    private static String verb(Span span) {
        return textOf(span.enclosing(Kind.COMMAND).flatMap(command -> command.child(Kind.VERB)));
    }

    private static String textOf(Optional<Span> span) {
        return span.map(Span::text).orElse("");
    }
}
