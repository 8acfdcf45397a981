package org.sedspec.grammar.tree;

import java.util.Locale;

/**
 * One expression in a bracket's list. A collating symbol, an equivalence class or a class that the locale defines
 * becomes the characters that it names.
 */
public sealed interface BracketItem {
    record Single(int character) implements BracketItem {}

    /** From {@code first} to {@code last}, which is no smaller, by character value. */
    record Range(int first, int last) implements BracketItem {}

    /** GNU's {@code \W}, alone in a matching list. Unlike {@code [^[:alnum:]_]} it takes a newline under the M flag. */
    record NonWord() implements BracketItem {}

    enum CharacterClass implements BracketItem {
        ALNUM,
        ALPHA,
        BLANK,
        CNTRL,
        DIGIT,
        GRAPH,
        LOWER,
        PRINT,
        PUNCT,
        SPACE,
        UPPER,
        XDIGIT;

        /** The name between {@code [:} and {@code :]}. */
        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
