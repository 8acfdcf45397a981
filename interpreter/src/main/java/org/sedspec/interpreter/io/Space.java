package org.sedspec.interpreter.io;

import java.util.Arrays;

/**
 * A growable run of bytes: the pattern space, the hold space, or a line being built. Its content is {@link #bytes()}
 * from {@link #start()} to {@link #end()}, so that dropping a first line moves nothing.
 *
 * <p>Clauses space.pattern-capacity, space.hold-capacity: only memory bounds it.
 */
public final class Space {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final byte newline;
    private byte[] bytes = new byte[256];
    private int start;
    private int end;

    public Space() {
        this((byte) '\n');
    }

    /** {@code newline} is the byte that ends a line, wherever this class speaks of a newline. */
    public Space(byte newline) {
        this.newline = newline;
    }

    public byte newline() {
        return newline;
    }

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

    public void append(byte value) {
        reserve(1);
        bytes[end++] = value;
    }

    /** Deletes a newline at the end, if there is one. */
    public void dropLastNewline() {
        if (!isEmpty() && bytes[end - 1] == newline) {
            end--;
        }
    }

    public void appendNewline() {
        append(newline);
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
        return ByteSearch.indexOf(newline, bytes, start, end);
    }

    /** Deletes everything through the first newline; with no newline, deletes nothing and returns false. */
    public boolean dropFirstLine() {
        int lineEnd = firstLineEnd();
        if (lineEnd == end) {
            return false;
        }
        start = lineEnd + 1;
        return true;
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
