package org.sedspec.reference.perl;

import java.nio.charset.StandardCharsets;
import org.sedspec.grammar.source.Encoding;

/**
 * The only way by which a script's text enters the program.
 *
 * <p>Clauses s2p.text.regex, s2p.text.replacement, s2p.text.transliterate, s2p.text.appended,
 * s2p.text.script-file-name: in Perl a backslash before punctuation always means the plain character, and whatever is
 * not printable ASCII is written by its number.
 */
final class Quoting {
    private Quoting() {}

    /** A character for a RE, a character class or a list of tr, between slashes. */
    static String symbol(int character) {
        boolean plain = character == ' ' || character == '_' || Character.isLetterOrDigit(character);
        return escape(character, !plain);
    }

    static String symbols(String characters) {
        StringBuilder quoted = new StringBuilder();
        characters.codePoints().forEach(character -> quoted.append(symbol(character)));
        return quoted.toString();
    }

    /**
     * Characters for a string in double quotes or a replacement between slashes. After a variable, any punctuation
     * could be taken for a subscript.
     */
    static String interpolated(String characters, char quote, boolean afterVariable) {
        StringBuilder quoted = new StringBuilder();
        characters
                .codePoints()
                .forEach(character -> quoted.append(
                        afterVariable && quoted.isEmpty()
                                ? symbol(character)
                                : escape(character, character == quote || "\\$@".indexOf(character) >= 0)));
        return quoted.toString();
    }

    /** A string literal that holds the text's bytes. */
    static String bytes(String text, Encoding encoding) {
        return '"' + interpolated(new String(encoding.encode(text), StandardCharsets.ISO_8859_1), '"', false) + '"';
    }

    /** One line of text for a comment, with nothing in it that could end the line or upset a terminal. */
    static String remark(String line) {
        StringBuilder shown = new StringBuilder();
        line.codePoints().forEach(character -> shown.append(escape(character, false)));
        return shown.toString();
    }

    private static String escape(int character, boolean special) {
        if (character == '\n' || character == '\t') {
            return character == '\n' ? "\\n" : "\\t";
        }
        if (character < ' ' || character > '~') {
            return "\\x{" + Integer.toHexString(character) + "}";
        }
        return (special ? "\\" : "") + (char) character;
    }
}
