package org.sedspec.reference.io;

import java.util.Arrays;

/**
 * A growable run of bytes: the pattern space, the hold space, or a line being built. Its content is {@link #bytes()}
 * from {@link #start()} to {@link #end()}, so that dropping a first line moves nothing.
 *
 * <p>Clauses space.pattern-capacity, space.hold-capacity: only memory bounds it.
 */
public final class Space {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private byte[] bytes = new byte[256];
    private int start;
    private int end;

    public byte[] bytes() {
        return bytes;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public int length() {
        return end - start;
    }

    public boolean isEmpty() {
        return start == end;
    }

    public byte[] toByteArray() {
        return Arrays.copyOfRange(bytes, start, end);
    }

    public void clear() {
        start = 0;
        end = 0;
    }

    public void append(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, bytes, end, to - from);
        end += to - from;
    }

    public void append(byte[] source) {
        append(source, 0, source.length);
    }

    public void appendNewline() {
        reserve(1);
        bytes[end++] = '\n';
    }

    /** Appends a newline and then the other space. */
    public void appendLine(Space other) {
        appendNewline();
        append(other.bytes, other.start, other.end);
    }

    public void replaceWith(Space other) {
        clear();
        append(other.bytes, other.start, other.end);
    }

    public void exchangeWith(Space other) {
        byte[] otherBytes = other.bytes;
        int otherStart = other.start;
        int otherEnd = other.end;
        other.bytes = bytes;
        other.start = start;
        other.end = end;
        bytes = otherBytes;
        start = otherStart;
        end = otherEnd;
    }

    /** The index of the first newline, or {@link #end()} if there is none. */
    public int firstLineEnd() {
        return lineEnd(bytes, start, end);
    }

    /** Deletes everything through the first newline; with no newline, deletes nothing and returns false. */
    public boolean dropFirstLine() {
        int newline = firstLineEnd();
        if (newline == end) {
            return false;
        }
        start = newline + 1;
        return true;
    }

    static int lineEnd(byte[] text, int from, int to) {
        return ByteSearch.indexOf((byte) '\n', text, from, to);
    }

    private void reserve(int count) {
        if (count > bytes.length - end) {
            makeRoom(count);
        }
    }

    /** Slides the content to the front if that frees half of the array, and else grows: both are linear overall. */
    private void makeRoom(int count) {
        long needed = (long) length() + count;
        if (needed > LARGEST_ARRAY) {
            throw new OutOfMemoryError("a space holds less than 2 GiB");
        }
        byte[] target = needed <= bytes.length / 2
                ? bytes
                : new byte[(int) Math.min(LARGEST_ARRAY, Math.max(needed, 2L * bytes.length))];
        System.arraycopy(bytes, start, target, 0, length());
        bytes = target;
        end = length();
        start = 0;
    }
}
