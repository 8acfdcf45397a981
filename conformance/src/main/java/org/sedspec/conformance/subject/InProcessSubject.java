package org.sedspec.conformance.subject;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.sedspec.conformance.JavaSed;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.reports.results.Ending;

/** A sed written in Java. It runs on a thread of its own, so that one which ignores an interrupt can be left behind. */
public record InProcessSubject(JavaSed sed, JavaSed s2p, ShellLine.Commands commands) implements Subject {
    @Override
    public Reply run(Request request, Watch watch) throws IOException {
        if (!request.seekable()) {
            return run(request, Optional.empty(), watch);
        }
        Path file = Files.write(request.home().resolve("stdin"), request.input().toArray());
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            return run(request, Optional.of(channel.position(request.offset())), watch);
        }
    }

    private Reply run(Request request, Optional<SeekableByteChannel> channel, Watch watch) throws IOException {
        byte[] input = request.input().toArray();
        Capture stdout = new Capture(watch, request.unwritableOutput());
        Capture stderr = new Capture(watch, false);
        Map<String, String> environment = new TreeMap<>();
        request.variables().forEach((name, value) -> environment.put(name, value.asUtf8()));
        Start start = new Start(
                request.arguments().stream().map(Bytes::toArray).toList(),
                environment,
                request.directory(),
                channel.map(Channels::newInputStream).orElseGet(() -> new ByteArrayInputStream(input)),
                channel,
                stdout,
                stderr);
        Future<Integer> status = Threads.POOL.submit(() -> (request.translate() ? s2p : sed).run(start));
        watch.stopBy(() -> status.cancel(true));
        try {
            Ending ending = new Ending(Ending.Kind.EXITED, status.get());
            boolean open = channel.isPresent() && channel.get().isOpen();
            int used = open ? (int) Math.min(input.length, channel.get().position()) : input.length;
            Bytes unread = Bytes.of(Arrays.copyOfRange(input, used, input.length));
            return new Reply(ending, stdout.bytes(), stderr.bytes(), unread);
        } catch (CancellationException e) {
            return new Reply(new Ending(Ending.Kind.TIMED_OUT, 0), stdout.bytes(), stderr.bytes(), Bytes.EMPTY);
        } catch (ExecutionException e) {
            Bytes diagnostics = stderr.bytes().plus(Bytes.utf8(e.getCause() + "\n"));
            return new Reply(new Ending(Ending.Kind.CRASHED, 0), stdout.bytes(), diagnostics, Bytes.EMPTY);
        } catch (InterruptedException e) {
            status.cancel(true);
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    @Override
    public Optional<String> utf8Locale() {
        return Optional.of(commands.utf8Locale());
    }

    @Override
    public boolean canFailOutput() {
        return true;
    }

    private record Start(
            List<byte[]> arguments,
            Map<String, String> environment,
            Path directory,
            InputStream input,
            Optional<SeekableByteChannel> seekableInput,
            OutputStream output,
            OutputStream errors)
            implements JavaSed.Invocation {}

    /** A stream that keeps what is written, up to the limit; or one that fails like a full disk. */
    private static final class Capture extends OutputStream {
        private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
        private final Watch watch;
        private final boolean full;

        Capture(Watch watch, boolean full) {
            this.watch = watch;
            this.full = full;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (length > Watch.MAX_OUTPUT_BYTES - kept.size()) {
                watch.stop(Ending.Kind.FLOODED);
                throw new IOException("File too large");
            }
            if (full && length > 0) {
                throw new IOException("No space left on device");
            }
            kept.write(bytes, offset, length);
        }

        Bytes bytes() {
            return Bytes.of(kept.toByteArray());
        }
    }
}
