package org.sedspec.grammar.parse.script.macos;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.BracketItem.CharacterClass;
import org.sedspec.grammar.tree.Regex;

/**
 * Writes out both cases of each letter in a tree. The matcher's own way to ignore case would not do: on macOS an inline
 * option can turn it off again, and it never reaches back-references.
 */
final class CaseFolding {
    /** No letter past this one has two cases. */
    private static final int LAST_CASED = 0x1E943;

    private final Encoding encoding;

    CaseFolding(Encoding encoding) {
        this.encoding = encoding;
    }

    Regex ofLiteral(int character) {
        List<BracketItem> items = new ArrayList<>(List.of(new BracketItem.Single(character)));
        addOtherCases(character, character, items);
        return items.size() == 1 ? new Regex.Literal(character) : new Regex.Bracket(false, items);
    }

    Regex.Bracket ofBracket(Regex.Bracket bracket) {
        List<BracketItem> items = new ArrayList<>(bracket.items());
        for (BracketItem item : bracket.items()) {
            if (item instanceof BracketItem.Single single) {
                addOtherCases(single.character(), single.character(), items);
            } else if (item instanceof BracketItem.Range range) {
                addOtherCases(range.first(), range.last(), items);
            } else if (item == CharacterClass.LOWER || item == CharacterClass.UPPER) {
                items.add(CharacterClass.ALPHA);
            }
        }
        return new Regex.Bracket(bracket.negated(), items);
    }

    private void addOtherCases(int first, int last, List<BracketItem> items) {
        int end = Math.min(last, encoding == Encoding.UTF_8 ? LAST_CASED : 'z');
        for (int character = first; character <= end; character++) {
            int other = Character.isLowerCase(character)
                    ? Character.toUpperCase(character)
                    : Character.toLowerCase(character);
            if (other < first || other > last) {
                items.add(new BracketItem.Single(other));
            }
        }
    }
}
