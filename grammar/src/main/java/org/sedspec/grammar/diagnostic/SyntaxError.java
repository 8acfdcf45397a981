package org.sedspec.grammar.diagnostic;

import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.source.Position;

/**
 * Why a script is refused.
 *
 * @param details the offending text, then anything else that the kind's message names
 * @param within for an error in an RE or a replacement, what psed says next about the construct that holds it
 * @param issue what a test would rely on if it expected this refusal; empty if POSIX requires it, or for a limit
 */
public record SyntaxError(
        ErrorKind kind,
        List<String> details,
        Position position,
        Optional<ErrorKind> within,
        Optional<ScriptIssue> issue) {
    public SyntaxError {
        details = List.copyOf(details);
    }

    /** The message alone, with no place. A carriage return, which would garble it on a terminal, is spelt out. */
    public String message(Wording wording) {
        return kind.message(wording, details).replace("\r", "\\r");
    }

    /** The whole diagnostic, in the script's characters: the place, the message, the line and a caret. */
    public String render(String program, Wording wording) {
        String place = program + ": " + position + ": ";
        String text = place + message(wording) + "\n";
        if (wording == Wording.PSED && within.isPresent()) {
            text += place + within.get().message(wording, details) + "\n";
        }
        return text + hint().map(cause -> place + cause + "\n").orElse("") + position.excerpt();
    }

    /** A likely cause that an editor does not show. */
    public Optional<String> hint() {
        return LikelyCause.at(position);
    }
}
