package org.sedspec.grammar;

import java.util.List;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.tree.Script;

/** A script, or the reason why there is none. */
public sealed interface ParseResult {
    List<PortabilityNote> notes();

    ScriptInput input();

    /** Where each part of the script stands and how it is spelt. The first call runs the grammar again to record it. */
    default Outline outline() {
        return input().outline();
    }

    /** The notes are in the order of the script's text; the warnings are those that the dialect shows unasked. */
    record Parsed(Script script, List<PortabilityNote> notes, List<PortabilityNote> warnings, ScriptInput input)
            implements ParseResult {
        public Parsed {
            notes = List.copyOf(notes);
            warnings = List.copyOf(warnings);
        }
    }

    /** The notes are those that were made before the error came to light. */
    record Refused(SyntaxError error, List<PortabilityNote> notes, ScriptInput input) implements ParseResult {
        public Refused {
            notes = List.copyOf(notes);
        }
    }
}
