package org.sedspec.grammar.parse;

import java.util.Arrays;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.source.Encoding;

/**
 * A part of the script with its escapes replaced, and where each of its characters came from. Bytes that escapes give
 * one by one, as {@code \xC3\xA9}, make a character together if the locale has one for them.
 */
public final class RewrittenText {
    private final Parsing parsing;
    private int[] characters = new int[16];
    private int[] origins = new int[17];
    private int length;

    public RewrittenText(Parsing parsing) {
        this.parsing = parsing;
    }

    /** Adds a token's characters as they are written. */
    public void copy(Token token) {
        copy(token.getStartIndex(), token.getStopIndex() + 1);
    }

    public void copy(int start, int end) {
        for (int at = start; at < end; at++) {
            add(parsing.text.at(at), at);
        }
    }

    public boolean isEmpty() {
        return length == 0;
    }

    public String text() {
        return new String(characters, 0, length);
    }

    /** The parsing of this text, which ends at that index of the script. */
    public Parsing parsing(int end) {
        origins[length] = end;
        return parsing.rewritten(text(), Arrays.copyOf(origins, length + 1));
    }

    /** Adds a character that stands for what is written at that index of the script. */
    public void add(int character, int origin) {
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
