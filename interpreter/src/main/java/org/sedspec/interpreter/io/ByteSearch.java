package org.sedspec.interpreter.io;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds a byte in an array, eight at a time. Every byte of the input goes through here in search of a newline. */
public final class ByteSearch {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LOW_BITS = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private ByteSearch() {}

    /**
     * The first index from {@code from} on that holds the value, or {@code to} if none before it does.
     *
     * <p>The exclusive or turns the wanted bytes into zeros. Taking 1 from each byte then sets a high bit that was
     * clear only in a zero byte, and perhaps in later ones, which borrow from it.
     */
    public static int indexOf(byte value, byte[] text, int from, int to) {
        long wanted = (value & 0xFF) * LOW_BITS;
        int at = from;
        for (; at <= to - Long.BYTES; at += Long.BYTES) {
            long differences = (long) LONGS.get(text, at) ^ wanted;
            long zeros = (differences - LOW_BITS) & ~differences & HIGH_BITS;
            if (zeros != 0) {
                return at + Long.numberOfTrailingZeros(zeros) / Byte.SIZE;
            }
        }
        while (at < to && text[at] != value) {
            at++;
        }
        return at;
    }

    /** The first index from {@code from} on that holds a byte above 127, or {@code to} if none before it does. */
    public static int indexOfNonAscii(byte[] text, int from, int to) {
        int at = from;
        for (; at <= to - Long.BYTES; at += Long.BYTES) {
            long high = (long) LONGS.get(text, at) & HIGH_BITS;
            if (high != 0) {
                return at + Long.numberOfTrailingZeros(high) / Byte.SIZE;
            }
        }
        while (at < to && text[at] >= 0) {
            at++;
        }
        return at;
    }
}
