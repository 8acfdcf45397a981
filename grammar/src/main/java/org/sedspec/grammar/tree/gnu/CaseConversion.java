package org.sedspec.grammar.tree.gnu;

import org.sedspec.grammar.tree.ReplacementPart;

/** An escape that changes the case of what follows it in a replacement. */
public enum CaseConversion implements ReplacementPart.Extension {
    UPPER('U'),
    LOWER('L'),
    END('E'),
    NEXT_UPPER('u'),
    NEXT_LOWER('l');

    private final char letter;

    CaseConversion(char letter) {
        this.letter = letter;
    }

    /** The conversion that a backslash and this letter spell. */
    public static CaseConversion of(int letter) {
        for (CaseConversion conversion : values()) {
            if (conversion.letter == letter) {
                return conversion;
            }
        }
        throw new IllegalArgumentException("no case conversion is spelt with the character " + letter);
    }

    public char letter() {
        return letter;
    }
}
