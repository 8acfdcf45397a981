package org.sedspec.interpreter.cycle;

import java.util.List;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;

/** The replacement of an s command, or one piece of it. */
@FunctionalInterface
public interface Replacement {
    /** Adds what replaces a match in {@code text}. */
    void appendTo(Space result, byte[] text, Matcher match);

    static Replacement of(List<ReplacementPart> parts, Encoding encoding) {
        Replacement[] pieces = new Replacement[parts.size()];
        for (int i = 0; i < pieces.length; i++) {
            pieces[i] = of(parts.get(i), encoding);
        }
        return (result, text, match) -> {
            for (Replacement piece : pieces) {
                piece.appendTo(result, text, match);
            }
        };
    }

    /** The highest number of a group that the replacement names; 0 if it names none. */
    static int highestGroup(List<ReplacementPart> replacement) {
        int highest = 0;
        for (ReplacementPart part : replacement) {
            highest = Math.max(highest, part instanceof ReplacementPart.GroupMatch group ? group.number() : 0);
        }
        return highest;
    }

    /** Clauses replacement.literal, replacement.group, replacement.ampersand: the three kinds of piece. */
    static Replacement of(ReplacementPart part, Encoding encoding) {
        if (part instanceof ReplacementPart.Text literal) {
            byte[] bytes = encoding.encode(literal.text());
            return (result, text, match) -> result.append(bytes);
        }
        if (part instanceof ReplacementPart.GroupMatch group) {
            return group(group.number());
        }
        return (result, text, match) -> result.append(text, match.start(), match.end());
    }

    /**
     * Clauses replacement.unmatched-group, replacement.missing-group: a group that took no part in the match gives
     * nothing, and so does one that the RE behind an empty RE lacks.
     */
    private static Replacement group(int number) {
        return (result, text, match) -> {
            if (match.start(number) >= 0) {
                result.append(text, match.start(number), match.end(number));
            }
        };
    }
}
