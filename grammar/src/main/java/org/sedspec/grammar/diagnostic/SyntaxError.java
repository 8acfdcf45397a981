package org.sedspec.grammar.diagnostic;

import org.sedspec.grammar.source.Position;

/** Why a script is refused. */
public record SyntaxError(String offendingText, Position position) {
    /** The whole diagnostic, in the script's characters, ending with a newline. */
    public String render(String program, Wording wording) {
        return program + ": " + position + ": " + offendingText + "\n" + position.excerpt();
    }
}
