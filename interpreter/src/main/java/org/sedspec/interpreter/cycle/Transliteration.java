package org.sedspec.interpreter.cycle;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.Space;

/** The {@code y} function. Clauses transliterate.maps, transliterate.characters: each character is mapped once. */
final class Transliteration implements Action {
    private final Space patternSpace;
    private final Space scratch;
    private final Encoding encoding;

    /** From the bytes of a character, packed into a number, to the bytes of its counterpart. */
    private final Map<Integer, byte[]> counterparts = new HashMap<>();

    /** The same mapping as a table, if it can be applied to bytes without finding where characters start. */
    private final byte @Nullable [] table;

    Transliteration(EditFunction.Transliterate function, State state) {
        this.patternSpace = state.patternSpace;
        this.scratch = state.scratch;
        this.encoding = state.settings.encoding();
        int[] from = function.from().codePoints().toArray();
        int[] to = function.to().codePoints().toArray();
        for (int i = 0; i < from.length; i++) {
            byte[] character = encoding.encode(from[i]);
            counterparts.put(pack(character, 0, character.length), encoding.encode(to[i]));
        }
        boolean bytewise = encoding == Encoding.SINGLE_BYTE || Directory.isAscii(function.from() + function.to());
        this.table = bytewise ? table(from, to) : null;
    }

    @Override
    public Next apply() {
        if (table == null) {
            mapCharacters();
        } else {
            mapBytes(table);
        }
        return Next.COMMAND;
    }

    private void mapBytes(byte[] counterpartOf) {
        byte[] text = patternSpace.bytes();
        int end = patternSpace.end();
        for (int at = patternSpace.start(); at < end; at++) {
            text[at] = counterpartOf[text[at] & 0xFF];
        }
    }

    private void mapCharacters() {
        byte[] text = patternSpace.bytes();
        scratch.clear();
        int at = patternSpace.start();
        while (at < patternSpace.end()) {
            int next = at + encoding.length(text, at, patternSpace.end());
            byte[] counterpart = counterparts.get(pack(text, at, next));
            if (counterpart == null) {
                scratch.append(text, at, next);
            } else {
                scratch.append(counterpart);
            }
            at = next;
        }
        patternSpace.exchangeWith(scratch);
    }

    private static byte[] table(int[] from, int[] to) {
        byte[] table = new byte[256];
        for (int value = 0; value < table.length; value++) {
            table[value] = (byte) value;
        }
        for (int i = 0; i < from.length; i++) {
            table[from[i]] = (byte) to[i];
        }
        return table;
    }

    private static int pack(byte[] text, int from, int to) {
        int packed = 0;
        for (int at = from; at < to; at++) {
            packed = (packed << 8) | (text[at] & 0xFF);
        }
        return packed;
    }
}
