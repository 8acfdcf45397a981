package org.sedspec.features.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/** An immutable string of bytes, in no particular encoding. */
public final class Bytes implements Comparable<Bytes> {
    public static final Bytes EMPTY = new Bytes("");

    /** One char for each byte, which lets String do the comparing and searching. */
    private final String latin1;

    private Bytes(String latin1) {
        this.latin1 = latin1;
    }

    public static Bytes of(byte[] bytes) {
        return new Bytes(new String(bytes, ISO_8859_1));
    }

    public static Bytes utf8(String text) {
        return of(text.getBytes(UTF_8));
    }

    /** The inverse of {@link #latin1()}. */
    public static Bytes fromLatin1(String oneCharPerByte) {
        return of(oneCharPerByte.getBytes(ISO_8859_1));
    }

    public byte[] toArray() {
        return latin1.getBytes(ISO_8859_1);
    }

    /** The bytes as chars 0 to 255, losslessly. */
    public String latin1() {
        return latin1;
    }

    /** The bytes read as UTF-8, with U+FFFD for what is not. */
    public String asUtf8() {
        return new String(toArray(), UTF_8);
    }

    public int length() {
        return latin1.length();
    }

    public boolean isEmpty() {
        return latin1.isEmpty();
    }

    public boolean isAscii() {
        String text = latin1();
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    public boolean contains(Bytes part) {
        return latin1.contains(part.latin1);
    }

    /** At most the first {@code length} bytes. */
    public Bytes head(int length) {
        return length >= length() ? this : new Bytes(latin1.substring(0, length));
    }

    public Bytes plus(Bytes more) {
        return new Bytes(latin1 + more.latin1);
    }

    @Override
    public int compareTo(Bytes other) {
        return latin1.compareTo(other.latin1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes bytes && latin1.equals(bytes.latin1);
    }

    @Override
    public int hashCode() {
        return latin1.hashCode();
    }

    /** The bytes on one line, in the visible notation. */
    @Override
    public String toString() {
        return NotationWriter.line(this);
    }
}
