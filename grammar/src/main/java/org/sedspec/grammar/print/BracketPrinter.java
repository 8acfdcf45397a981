package org.sedspec.grammar.print;

import java.util.Comparator;
import java.util.List;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Regex;

/** Writes a bracket expression, moving each awkward character to a place where it stands for itself. */
final class BracketPrinter {
    /** These go last, in this order: there none can open a class, make a range, negate or seem to escape. */
    private static final String LAST = "^\\[-";

    /** Whether the syntax reads {@code \n} in a list as a newline. */
    private final boolean escapesNewline;

    BracketPrinter(Syntax syntax) {
        this.escapesNewline = syntax.has(Choice.ESCAPES_IN_BRACKETS);
    }

    String print(Regex.Bracket bracket) {
        if (bracket.items().contains(new BracketItem.NonWord())) {
            return "\\W";
        }
        List<BracketItem> items = bracket.items().stream()
                .distinct()
                .sorted(Comparator.comparingInt(BracketPrinter::rank))
                .toList();
        StringBuilder list = new StringBuilder();
        for (BracketItem item : items) {
            if (item instanceof BracketItem.Single single) {
                boolean wouldNegate = single.character() == '^' && list.isEmpty() && !bracket.negated();
                list.append(wouldNegate ? "[.^.]" : character(single.character()));
            } else if (item instanceof BracketItem.Range range) {
                list.append(rangePoint(range.first())).append('-').append(rangePoint(range.last()));
            } else if (item instanceof BracketItem.CharacterClass characterClass) {
                list.append("[:").append(characterClass.keyword()).append(":]");
            }
        }
        return (bracket.negated() ? "[^" : "[") + list + "]";
    }

    private static int rank(BracketItem item) {
        if (item instanceof BracketItem.Single single) {
            return single.character() == ']' ? -2 : LAST.indexOf(single.character());
        }
        return -1;
    }

    private String rangePoint(int point) {
        return point == ']' || LAST.indexOf(point) >= 0 ? "[." + character(point) + ".]" : character(point);
    }

    private String character(int character) {
        if (character == '\n' && !escapesNewline) {
            throw new IllegalArgumentException("in this syntax a bracket expression cannot name a newline");
        }
        return character == '\n' ? "\\n" : new String(Character.toChars(character));
    }
}
