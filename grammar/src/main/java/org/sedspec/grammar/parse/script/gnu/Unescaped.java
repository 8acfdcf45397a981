package org.sedspec.grammar.parse.script.gnu;

import java.util.Arrays;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.parse.Escapes;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.source.Encoding;

/**
 * A part of the script with its escapes replaced, and where each of its characters came from. Bytes that escapes give
 * one by one, as {@code \xC3\xA9}, make a character together if the locale has one for them.
 */
final class Unescaped {
    private final Parsing parsing;
    private int[] characters = new int[16];
    private int[] origins = new int[17];
    private int length;

    Unescaped(Parsing parsing) {
        this.parsing = parsing;
    }

    /** Adds a token's characters as they are written. */
    void copy(Token token) {
        copy(token.getStartIndex(), token.getStopIndex() + 1);
    }

    void copy(int start, int end) {
        for (int at = start; at < end; at++) {
            add(parsing.text.at(at), at);
        }
    }

    /** Adds the character that an escape protects. */
    void protect(Token escape) {
        checkControl(escape);
        add(parsing.lastCharacter(escape), escape.getStartIndex());
    }

    /** Adds an escape as it is written, for the RE's own grammar to read. */
    void keep(Token escape) {
        checkControl(escape);
        copy(escape);
    }

    /** Clauses gnu.escapes.basic, gnu.codes.basic: adds the character that an escape names. Only eight bits count. */
    void name(Token escape) {
        int letter = parsing.text.at(escape.getStartIndex() + 1);
        int value;
        if (letter == 'c') {
            value = Character.toUpperCase(parsing.lastCharacter(escape)) ^ 0x40;
        } else if (Escapes.radix(letter) > 0) {
            value = Integer.parseInt(escape.getText().substring(2), Escapes.radix(letter));
        } else {
            value = Escapes.control(letter);
        }
        add(parsing.encoding.characterOf(value & 0xFF), escape.getStartIndex());
    }

    boolean isEmpty() {
        return length == 0;
    }

    String text() {
        return new String(characters, 0, length);
    }

    /** The parsing of this text, which ends at that index of the script. */
    Parsing parsing(int end) {
        origins[length] = end;
        return parsing.rewritten(text(), Arrays.copyOf(origins, length + 1));
    }

    private void checkControl(Token escape) {
        if (escape.getType() == GnuScriptLexer.ESCAPE && parsing.lastCharacter(escape) == 'c') {
            throw parsing.malformed(ErrorKind.INVALID_CONTROL, escape.getStartIndex());
        }
    }

    private void add(int character, int origin) {
        if (length == characters.length) {
            characters = Arrays.copyOf(characters, 2 * length);
            origins = Arrays.copyOf(origins, 2 * length + 1);
        }
        characters[length] = character;
        origins[length++] = origin;
        if (Encoding.isInvalidByte(character)) {
            joinLastBytes();
        }
    }

    private void joinLastBytes() {
        for (int count = 2; count <= Math.min(4, length); count++) {
            String joined =
                    parsing.encoding.decode(parsing.encoding.encode(new String(characters, length - count, count)));
            if (joined.codePointCount(0, joined.length()) == 1) {
                length -= count - 1;
                characters[length - 1] = joined.codePointAt(0);
                return;
            }
        }
    }
}
