package org.sedspec.lint.rewrite;

import java.util.Optional;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;

/** Advice for a script that cannot be parsed. It has no rewrite, since nothing shows what the rest of it means. */
public final class ErrorAdvice {
    private ErrorAdvice() {}

    /** Empty if there is none to give. */
    public static String of(SyntaxError error, Outline outline, boolean extended) {
        int offset = outline.offset(error.position());
        Span span = outline.root().at(offset);
        Span before = outline.root().at(offset - 1);
        String detail = error.details().isEmpty() ? "" : error.details().get(0);
        Optional<Span> bracket = span.enclosing(Kind.BRACKET);
        return switch (error.kind()) {
            case UNKNOWN_CLASS ->
                bracket.filter(WordBoundaries::isBoundary)
                        .flatMap(boundary -> boundary.enclosing(Kind.REGEX))
                        .map(regex -> WordBoundaries.advice(regex, extended))
                        .orElse(BracketSuggestions.unknownClass(detail));
            case BARE_CLASS ->
                bracket.map(list -> BracketSuggestions.bareClass(list).advice()).orElse("");
            case INVALID_RANGE ->
                "if a plain hyphen is meant, put it last in the list; a backslash does not protect it";
            case NOTHING_TO_REPEAT -> RepetitionSuggestions.leading(detail, before.is(Kind.OPEN));
            case INVALID_INTERVAL, UNCLOSED_INTERVAL -> "an interval holds numbers; " + plainSign("brace", extended);
            case UNCLOSED_GROUP, UNOPENED_GROUP -> plainSign("parenthesis", extended);
            case UNCLOSED_BRACKET, BRACKET_ENDS_REGEX ->
                "for a plain bracket write \\[; a class needs two of each, as in [[:space:]]";
            case INVALID_BACK_REFERENCE ->
                extended
                        ? "under -E a group is (...), and \\( is a plain parenthesis"
                        : "without -E a group is \\(...\\), and ( is a plain parenthesis";
            case UNKNOWN_FLAG ->
                before.enclosing(Kind.COMMAND)
                        .flatMap(command -> command.child(Kind.DELIMITER))
                        .filter(delimiter -> detail.contains(delimiter.text()))
                        .map(delimiter -> "if '" + delimiter.text() + "' is part of the RE or the replacement, choose"
                                + " a delimiter that they do not hold, as in s#/old#/new#")
                        .orElse("");
            default -> error.issue().map(Suggestions::advice).orElse("");
        };
    }

    private static String plainSign(String name, boolean extended) {
        return "for a plain " + name + (extended ? " put a backslash before it" : " leave out the backslash");
    }
}
