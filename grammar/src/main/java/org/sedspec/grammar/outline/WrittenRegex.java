package org.sedspec.grammar.outline;

import java.util.List;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.tree.Pattern;

/** An RE of an address or of an s command, with the span of its text. */
public record WrittenRegex(Pattern pattern, Span span) {
    /** The address or the command that holds it. */
    public Span owner() {
        return span.parent().orElseThrow();
    }

    public boolean isAddress() {
        return owner().is(Kind.ADDRESS);
    }

    /** The two of an address, or the three of an s. */
    public List<Span> delimiters() {
        return owner().children(Kind.DELIMITER);
    }

    /** The character that the script chose. */
    public String delimiter() {
        return span.next().orElseThrow().text();
    }

    public List<Span> flags() {
        return owner().children(Kind.FLAG);
    }
}
