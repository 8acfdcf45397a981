package org.sedspec.grammar.diagnostic;

import org.sedspec.grammar.source.Position;

/**
 * A place where a script relies on something that at least one profile does not promise.
 *
 * @param position where the construct starts
 * @param text the construct as written; empty where the note is about something that is missing
 */
public record PortabilityNote(ScriptIssue issue, Position position, String text) {
    /** A note about a point between two characters. */
    public PortabilityNote(ScriptIssue issue, Position position) {
        this(issue, position, "");
    }
}
