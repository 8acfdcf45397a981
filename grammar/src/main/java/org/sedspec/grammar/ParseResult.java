package org.sedspec.grammar;

import java.util.List;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.tree.Script;

/** A script, or the reason why there is none. */
public sealed interface ParseResult {
    /** The notes are in the order of the script's text; the warnings are those that the dialect shows unasked. */
    record Parsed(Script script, List<PortabilityNote> notes, List<PortabilityNote> warnings) implements ParseResult {
        public Parsed {
            notes = List.copyOf(notes);
            warnings = List.copyOf(warnings);
        }

        public Parsed(Script script, List<PortabilityNote> notes) {
            this(script, notes, List.of());
        }
    }

    /** The notes are those that were made before the error came to light. */
    record Refused(SyntaxError error, List<PortabilityNote> notes) implements ParseResult {
        public Refused {
            notes = List.copyOf(notes);
        }
    }
}
