package org.sedspec.lint.rewrite;

import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.WrittenCommand;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.lint.command.Edit;
import org.sedspec.lint.command.ParsedScript;

/**
 * The text that a finding is about, and where it stands.
 *
 * @param command the command that holds it or, between commands, the one before it
 */
public record Location(ParsedScript script, WrittenCommand command, int start, String text) {
    int end() {
        return start + text.length();
    }

    /** An edit that puts other text in its place. */
    public Edit replace(String other) {
        return new Edit(start, end(), other);
    }

    /** The innermost part of the script at its start. */
    public Span span() {
        return script.outline().root().at(start);
    }

    /** The RE that it lies in, or whose replacement or flags it lies in. */
    WrittenRegex regex() {
        return command.regexes().stream()
                .filter(regex -> regex.span().start() <= start)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    boolean isExtended() {
        return script.line().has("-E");
    }
}
