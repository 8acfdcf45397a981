package org.sedspec.interpreter.regex;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Regex;

/** What an ordinary character, a period or a bracket expression matches. All three are held as a bracket's list. */
final class CharacterSet {
    static final int BYTE_VALUES = 256;
    private static final int ASCII = 0x80;

    /** For each byte, whether it is a member by itself. False for every byte of a longer character. */
    final boolean[] bytes = new boolean[BYTE_VALUES];

    private final List<BracketItem> items;
    private final boolean negated;
    private final Encoding encoding;
    private final boolean ignoreCase;
    private final int plainCharacters;

    private CharacterSet(List<BracketItem> items, boolean negated, Encoding encoding, boolean ignoreCase) {
        this.items = items;
        this.negated = negated;
        this.encoding = encoding;
        this.ignoreCase = ignoreCase;
        this.plainCharacters = encoding == Encoding.SINGLE_BYTE ? BYTE_VALUES : ASCII;
        if (!negated && !ignoreCase && items.size() == 1 && items.get(0) instanceof BracketItem.Single single) {
            // Most sets are one character, and a long script has thousands of them.
            if (single.character() < plainCharacters) {
                bytes[single.character()] = true;
            }
            return;
        }
        for (int character = 0; character < plainCharacters; character++) {
            bytes[character] = admits(character);
        }
    }

    /**
     * Clauses bre.ordinary, bre.period, regex.newline-ordinary: a period is a list that shuts nothing out. Where the RE
     * sees lines, every non-matching list shuts out the newline too.
     */
    static CharacterSet of(Regex single, Encoding encoding, boolean ignoreCase, Lines lines) {
        if (single instanceof Regex.Literal literal) {
            return new CharacterSet(List.of(new BracketItem.Single(literal.character())), false, encoding, ignoreCase);
        }
        if (single instanceof Regex.Bracket bracket && !bracket.negated()) {
            return new CharacterSet(bracket.items(), false, encoding, ignoreCase);
        }
        List<BracketItem> shutOut =
                new ArrayList<>(single instanceof Regex.Bracket bracket ? bracket.items() : List.of());
        if (lines != Lines.IGNORED) {
            shutOut.add(new BracketItem.Single('\n'));
        }
        return new CharacterSet(shutOut, true, encoding, ignoreCase);
    }

    boolean contains(int character) {
        return character < plainCharacters ? bytes[character] : admits(character);
    }

    /** False only if {@link #bytes} holds every member. */
    boolean mayHoldOthers() {
        if (encoding == Encoding.SINGLE_BYTE) {
            return false;
        }
        for (BracketItem item : items) {
            boolean ascii = (item instanceof BracketItem.Single single && single.character() < ASCII)
                    || (item instanceof BracketItem.Range range && range.last() < ASCII);
            if (!ascii) {
                return true;
            }
        }
        return negated || ignoreCase;
    }

    /** The end of the longest run of members that starts at {@code from} and goes no further than {@code limit}. */
    int span(Haystack haystack, int from, int limit) {
        if (items.isEmpty() && negated && encoding == Encoding.SINGLE_BYTE) {
            return limit;
        }
        byte[] text = haystack.bytes;
        int at = from;
        while (true) {
            while (at < limit && bytes[text[at] & 0xFF]) {
                at++;
            }
            if (at == limit || haystack.isPlain(at) || !admits(haystack.characterAt(at))) {
                return at;
            }
            at = haystack.next(at);
        }
    }

    /**
     * Clauses bracket.matching-list, bracket.non-matching-list, ignore-case.bracket: case is folded before the list is
     * negated. An invalid byte is no character, so it matches only where it is named.
     */
    private boolean admits(int character) {
        if (negated && Encoding.isInvalidByte(character)) {
            return false;
        }
        for (int i = 0; i < items.size(); i++) {
            if (names(items.get(i), character) || (ignoreCase && namesOtherCase(items.get(i), character))) {
                return !negated;
            }
        }
        return negated;
    }

    private boolean namesOtherCase(BracketItem item, int character) {
        int folded = CharacterTypes.fold(character, encoding);
        if (item instanceof BracketItem.Single single) {
            return CharacterTypes.fold(single.character(), encoding) == folded;
        }
        return names(item, folded) || names(item, CharacterTypes.toUpper(character, encoding));
    }

    private boolean names(BracketItem item, int character) {
        if (item instanceof BracketItem.Single single) {
            return character == single.character();
        }
        if (item instanceof BracketItem.Range range) {
            return character >= range.first()
                    && character <= range.last()
                    && Encoding.isInvalidByte(character) == Encoding.isInvalidByte(range.last());
        }
        if (item instanceof BracketItem.NonWord) {
            return !Encoding.isInvalidByte(character) && !CharacterTypes.isInWord(character, encoding);
        }
        return CharacterTypes.isIn((BracketItem.CharacterClass) item, character, encoding);
    }
}
