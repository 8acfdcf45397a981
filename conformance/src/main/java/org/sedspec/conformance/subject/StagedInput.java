package org.sedspec.conformance.subject;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import org.sedspec.features.bytes.Bytes;

/** A pipe for a sed in this process, which knows when its reader waits. */
final class StagedInput extends InputStream {
    private String held = "";
    private boolean finished;
    private boolean waitedFor;

    synchronized void feed(Bytes input) {
        held += input.latin1();
        notifyAll();
    }

    synchronized void finish() {
        finished = true;
        notifyAll();
    }

    synchronized boolean isWaitedFor() {
        return waitedFor && held.isEmpty();
    }

    @Override
    public synchronized int available() {
        return held.length();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
        try {
            while (held.isEmpty() && !finished && length > 0) {
                waitedFor = true;
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            waitedFor = false;
        }
        int count = Math.min(length, held.length());
        System.arraycopy(Bytes.fromLatin1(held).toArray(), 0, bytes, offset, count);
        held = held.substring(count);
        return count == 0 && length > 0 ? -1 : count;
    }
}
