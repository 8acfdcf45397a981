package org.sedspec.reference.cycle;

import java.util.List;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.reference.io.Space;
import org.sedspec.reference.regex.Matcher;

/** The replacement of an s command. */
final class Replacement {
    /** Adds its share of the replacement for a match in {@code text}. */
    @FunctionalInterface
    private interface Piece {
        void appendTo(Space result, byte[] text, Matcher match);
    }

    private final Piece[] pieces;

    Replacement(List<ReplacementPart> parts, Encoding encoding) {
        pieces = new Piece[parts.size()];
        for (int i = 0; i < pieces.length; i++) {
            pieces[i] = piece(parts.get(i), encoding);
        }
    }

    void appendTo(Space result, byte[] text, Matcher match) {
        for (Piece piece : pieces) {
            piece.appendTo(result, text, match);
        }
    }

    /** Clauses replacement.literal, replacement.group, replacement.ampersand: the three kinds of piece. */
    private static Piece piece(ReplacementPart part, Encoding encoding) {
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
    private static Piece group(int number) {
        return (result, text, match) -> {
            if (match.start(number) >= 0) {
                result.append(text, match.start(number), match.end(number));
            }
        };
    }
}
