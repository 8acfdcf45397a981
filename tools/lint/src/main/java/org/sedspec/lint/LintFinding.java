package org.sedspec.lint;

import java.util.Optional;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.source.Position;
import org.sedspec.lint.rewrite.Suggestion;
import org.sedspec.portability.levels.Ruling;

/**
 * One thing in a command line that another sed may refuse or do otherwise.
 *
 * @param text what is written at the position; empty where something is missing
 * @param preview the lines that its rewrite changes, as they are afterwards
 */
public record LintFinding(
        Severity severity,
        Construct construct,
        Ruling ruling,
        Position position,
        String text,
        Suggestion suggestion,
        Optional<String> preview) {
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public PortabilityIssue issue() {
        return construct.issue();
    }

    /** Whether the script cannot be parsed past this place. */
    public boolean isSyntaxError() {
        return issue() instanceof Construct.SyntaxIssue;
    }

    /** What is found, as a clause of a sentence. */
    public String message() {
        return ruling.description();
    }

    /** The same finding, shown at another place. */
    public LintFinding at(Position other) {
        return new LintFinding(severity, construct, ruling, other, text, suggestion, preview);
    }
}
