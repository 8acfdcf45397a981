package org.sedspec.lint;

import java.util.Optional;
import org.sedspec.grammar.source.Position;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.rewrite.Remedy;
import org.sedspec.portability.levels.Level;
import org.sedspec.portability.levels.Ruling;
import org.sedspec.portability.posix.RunIssue;

/**
 * One thing in a command line that another sed may refuse or do otherwise.
 *
 * @param kind the constant that names it, which is finer than its clause
 * @param text what is written at the position; empty where something is missing
 * @param preview the lines that its rewrite changes, as they are afterwards
 */
public record LintFinding(
        Severity severity,
        Enum<?> kind,
        Ruling ruling,
        Position position,
        String text,
        Remedy remedy,
        Optional<String> preview) {

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** What is found, as a clause of a sentence. What only a run may meet is said as a possibility. */
    public String message() {
        boolean foreseen = kind instanceof RunIssue
                && !isError()
                && ruling.level() != Level.MISREAD
                && kind != RunIssue.REPEATED_FLAG
                && !position.source().equals(SedLine.SOURCE);
        return (foreseen ? "on some input, " : "") + ruling.description();
    }

    LintFinding showing(Optional<String> other) {
        return new LintFinding(severity, kind, ruling, position, text, remedy, other);
    }

    /** The same finding, shown at another place. */
    public LintFinding at(Position other) {
        return new LintFinding(severity, kind, ruling, other, text, remedy, preview);
    }
}
