package org.sedspec.interpreter.gnu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.gnu.CaseConversion;
import org.sedspec.interpreter.cycle.Replacement;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.CharacterTypes;
import org.sedspec.interpreter.regex.Matcher;

/** Clause gnu.case.basic: a replacement that converts case. Each match starts with no conversion in force. */
final class CasedReplacement implements Replacement {
    /** A piece of the replacement, with the conversions that the escapes before it have set. */
    private record Cased(
            Replacement piece, CaseConversion all, @Nullable CaseConversion first) {}

    private final List<Cased> pieces = new ArrayList<>();
    private final Encoding encoding;
    private final Space unconverted = new Space();

    private CasedReplacement(List<ReplacementPart> parts, Encoding encoding) {
        this.encoding = encoding;
        CaseConversion all = CaseConversion.END;
        CaseConversion first = null;
        for (ReplacementPart part : parts) {
            if (part == CaseConversion.NEXT_UPPER || part == CaseConversion.NEXT_LOWER) {
                first = (CaseConversion) part;
            } else if (part instanceof CaseConversion lasting) {
                // It cancels a conversion of the next character, even one that an empty group has handed on.
                all = lasting;
                first = lasting;
            } else {
                pieces.add(new Cased(Replacement.of(part, encoding), all, first));
                first = null;
            }
        }
    }

    /** A plain replacement, unless the parts convert case. */
    static Replacement of(List<ReplacementPart> parts, Encoding encoding) {
        for (ReplacementPart part : parts) {
            if (part instanceof CaseConversion) {
                return new CasedReplacement(parts, encoding);
            }
        }
        return Replacement.of(parts, encoding);
    }

    /** A piece that gives nothing hands its conversion of one character to the next piece, but no further. */
    @Override
    public void appendTo(Space result, byte[] text, Matcher match) {
        CaseConversion handedOn = null;
        for (Cased cased : pieces) {
            unconverted.clear();
            cased.piece().appendTo(unconverted, text, match);
            CaseConversion first = cased.first() == null ? handedOn : cased.first();
            handedOn = unconverted.isEmpty() ? cased.first() : null;
            int at = unconverted.start();
            while (at < unconverted.end()) {
                at = convert(result, at, first != null && at == unconverted.start() ? first : cased.all());
            }
        }
    }

    /** Adds the character at the index, and returns the index of the next. */
    private int convert(Space result, int at, CaseConversion conversion) {
        byte[] text = unconverted.bytes();
        int next = at + encoding.length(text, at, unconverted.end());
        if (next > at + 1) {
            int character = encoding.decode(Arrays.copyOfRange(text, at, next)).codePointAt(0);
            result.append(encoding.encode(converted(character, conversion)));
        } else {
            result.append(text[at] < 0 ? text[at] : (byte) converted(text[at], conversion));
        }
        return next;
    }

    private int converted(int character, CaseConversion conversion) {
        return switch (conversion) {
            case UPPER, NEXT_UPPER -> CharacterTypes.toUpper(character, encoding);
            case LOWER, NEXT_LOWER -> CharacterTypes.toLower(character, encoding);
            case END -> character;
        };
    }
}
