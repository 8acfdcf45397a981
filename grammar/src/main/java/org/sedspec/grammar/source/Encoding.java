package org.sedspec.grammar.source;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/**
 * How bytes make characters. In the trees a character is an {@code int} and a text is a {@code String} of such code
 * points; {@link #encode(String)} gives back exactly the bytes that were decoded.
 */
public enum Encoding {
    /** The POSIX locale: each byte is the character 0 to 255. */
    SINGLE_BYTE,

    /** UTF-8. A byte {@code b} that is part of no valid sequence is the character {@code 0xDC00 + b}. */
    UTF_8;

    /** Added to an invalid byte; the sum is a lone surrogate, which no valid sequence gives. */
    public static final int INVALID_BYTE_BASE = 0xDC00;

    /** Whether the character stands for a byte that was not valid UTF-8. */
    public static boolean isInvalidByte(int character) {
        return character >= INVALID_BYTE_BASE + 0x80 && character <= INVALID_BYTE_BASE + 0xFF;
    }

    /** The character that a byte from 0 to 255 is when it stands alone. */
    public int characterOf(int value) {
        return value >= 0x80 && this == UTF_8 ? INVALID_BYTE_BASE + value : value;
    }

    /** A text of one character. */
    public static String text(int character) {
        return new String(Character.toChars(character));
    }

    public String decode(byte[] bytes) {
        if (this == SINGLE_BYTE) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
        StringBuilder text = new StringBuilder(bytes.length);
        int at = 0;
        while (at < bytes.length) {
            int length = length(bytes, at, bytes.length);
            if (length == 1) {
                text.append((char) (bytes[at] >= 0 ? bytes[at] : INVALID_BYTE_BASE + (bytes[at] & 0xFF)));
            } else {
                text.append(new String(bytes, at, length, StandardCharsets.UTF_8));
            }
            at += length;
        }
        return text.toString();
    }

    public byte[] encode(String text) {
        if (this == SINGLE_BYTE) {
            return text.getBytes(StandardCharsets.ISO_8859_1);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        int at = 0;
        while (at < text.length()) {
            int character = text.codePointAt(at);
            if (character < 0x80 || isInvalidByte(character)) {
                bytes.write(character & 0xFF);
            } else {
                byte[] sequence = text(character).getBytes(StandardCharsets.UTF_8);
                bytes.write(sequence, 0, sequence.length);
            }
            at += Character.charCount(character);
        }
        return bytes.toByteArray();
    }

    public byte[] encode(int character) {
        return encode(text(character));
    }

    /** The number of bytes in the character that starts at {@code at} and ends by {@code end}; 1 for an invalid byte. */
    public int length(byte[] bytes, int at, int end) {
        int lead = bytes[at] & 0xFF;
        if (this == SINGLE_BYTE || lead < 0xC2 || lead > 0xF4) {
            return 1;
        }
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (at + length > end) {
            return 1;
        }
        // The second byte's range shuts out overlong forms, surrogates and what lies past U+10FFFF.
        int second = bytes[at + 1] & 0xFF;
        int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        if (second < lowest || second > highest) {
            return 1;
        }
        for (int i = 2; i < length; i++) {
            if ((bytes[at + i] & 0xC0) != 0x80) {
                return 1;
            }
        }
        return length;
    }
}
