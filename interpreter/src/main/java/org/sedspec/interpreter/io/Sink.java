package org.sedspec.interpreter.io;

import java.io.OutputStream;

/** A stream that hands on whatever is written to it. */
public final class Sink extends OutputStream {
    /** Takes the bytes of an array from one index up to another. */
    @FunctionalInterface
    public interface Receiver {
        void take(byte[] bytes, int from, int to);
    }

    private final Receiver receiver;

    public Sink(Receiver receiver) {
        this.receiver = receiver;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        receiver.take(bytes, offset, offset + length);
    }
}
