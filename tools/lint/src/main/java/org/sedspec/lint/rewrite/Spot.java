package org.sedspec.lint.rewrite;

import java.util.Optional;
import org.sedspec.lint.command.Anatomy;
import org.sedspec.lint.command.Delimited;
import org.sedspec.lint.command.ScriptMap;
import org.sedspec.lint.command.Splice;

/**
 * The text that a finding is about, and what stands round it.
 *
 * @param command the command that holds it or, between commands, the one before it
 */
public record Spot(ScriptMap script, Anatomy command, int start, String text) {
    int end() {
        return start + text.length();
    }

    Splice become(String other) {
        return new Splice(start, end(), other);
    }

    Optional<Delimited> regex() {
        return command.regexAt(start);
    }

    char at(int offset) {
        return script.text().at(offset);
    }

    boolean isExtended() {
        return script.line().has("-E");
    }
}
