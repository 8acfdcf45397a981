package org.sedspec.interpreter.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;

/** Standard input, output and error. {@code seek} moves the offset of the first, or throws if that is not seekable. */
public record StandardStreams(InputStream in, Seek seek, OutputStream out, OutputStream err) {
    /** Moves a file offset backwards. */
    @FunctionalInterface
    public interface Seek {
        void back(int count) throws IOException;
    }

    public static StandardStreams piped(InputStream in, OutputStream out, OutputStream err) {
        return new StandardStreams(in, count -> {}, out, err);
    }

    public static StandardStreams seekable(SeekableByteChannel in, OutputStream out, OutputStream err) {
        return new StandardStreams(Channels.newInputStream(in), count -> in.position(in.position() - count), out, err);
    }
}
