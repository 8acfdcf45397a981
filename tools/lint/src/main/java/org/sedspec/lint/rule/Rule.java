package org.sedspec.lint.rule;

import java.util.function.Function;
import java.util.stream.Stream;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.outline.Span;
import org.sedspec.lint.command.ParsedScript;
import org.sedspec.lint.rewrite.Location;
import org.sedspec.lint.rewrite.Suggestion;

/**
 * One check of a parsed script. {@link Rules} lists them all.
 *
 * @param finder gives the parts of the script that have the issue
 * @param suggester says what to write in place of one
 */
public record Rule(
        PortabilityIssue issue,
        Certainty certainty,
        Function<ParsedScript, Stream<Span>> finder,
        Function<Location, Suggestion> suggester) {
    /** How surely a run meets the issue. */
    public enum Certainty {
        /** The level of the clause alone decides between an error, a warning and silence. */
        ALWAYS,
        /** It takes a certain input, so the finding is a warning at most. */
        ON_SOME_INPUT,
        /** It takes a sed's own limits, which no text lifts, so the finding is a warning under every profile. */
        ON_SOME_SEDS
    }

    /** An issue that only the lint looks for. */
    public record Issue(String name, String clause, String description) implements PortabilityIssue {}
}
