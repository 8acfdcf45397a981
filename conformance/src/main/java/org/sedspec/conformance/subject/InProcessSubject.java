package org.sedspec.conformance.subject;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.sedspec.conformance.JavaSed;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Need;
import org.sedspec.features.steps.Signal;
import org.sedspec.reports.results.Ending;

/**
 * A sed written in Java. It runs on a thread of its own, so that one which ignores an interrupt can be left behind.
 *
 * @param asProcess the same sed as a process, for what a thread cannot be given
 */
public record InProcessSubject(JavaSed sed, JavaSed s2p, ShellLine.Commands commands, Optional<Subject> asProcess)
        implements Subject {
    private static final Set<Need> OF_A_PROCESS = EnumSet.of(
            Need.OWN_LOCALE, Need.UMASK, Need.OPEN_FILE_LIMIT, Need.FILE_SIZE_LIMIT, Need.SIGNALS, Need.CLOSED_PIPE);
    private static final Pattern FRAME_OF_OURS =
            Pattern.compile("(?m)^\tat " + Pattern.quote(InProcessSubject.class.getName()) + "\\..*\n(?:\tat .*\n)*");

    public InProcessSubject(JavaSed sed, JavaSed s2p, ShellLine.Commands commands) {
        this(sed, s2p, commands, Optional.empty());
    }

    /** A user's sed, which no shell can start. */
    public static InProcessSubject of(JavaSed sed) {
        return new InProcessSubject(sed, sed, ShellLine.Commands.NONE);
    }

    /** This subject, with other code for what runs in this process. */
    public InProcessSubject with(JavaSed otherSed, JavaSed otherS2p) {
        return new InProcessSubject(otherSed, otherS2p, commands, asProcess);
    }

    @Override
    public Optional<String> obstacle(Set<Need> needs, Circumstances circumstances) {
        if (asProcess.isPresent()) {
            boolean starts = needs.stream().anyMatch(OF_A_PROCESS::contains);
            if (starts && needs.contains(Need.FULL_DEVICE) && !asProcess.get().canFailOutput()) {
                return Optional.of("this host has no /dev/full");
            }
            return asProcess.get().obstacle(needs, circumstances);
        }
        return needs.stream()
                .filter(OF_A_PROCESS::contains)
                .findFirst()
                .map(need -> "a sed in this process cannot be given " + need.phrase());
    }

    @Override
    public Reply run(Request request, StopSwitch stopSwitch) throws IOException {
        if (request.needsProcess()) {
            return asProcess.orElseThrow().run(request, stopSwitch);
        }
        if (!request.seekable()) {
            return run(request, Optional.empty(), stopSwitch);
        }
        Path file = Files.write(request.home().resolve("stdin"), request.input().toArray());
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            return run(request, Optional.of(channel.position(request.offset())), stopSwitch);
        }
    }

    private Reply run(Request request, Optional<SeekableByteChannel> channel, StopSwitch stopSwitch)
            throws IOException {
        byte[] input = request.input().toArray();
        Capture stdout = new Capture(stopSwitch, request.unwritableOutput());
        Capture stderr = new Capture(stopSwitch, false);
        Map<String, String> environment = new TreeMap<>();
        request.variables().forEach((name, value) -> environment.put(name, value.asUtf8()));
        StagedInput staged = new StagedInput();
        boolean isStaged = !request.circumstances().events().isEmpty();
        InputStream pipe = isStaged ? staged : new ByteArrayInputStream(input);
        Start start = new Start(
                request.arguments().stream().map(Bytes::toArray).toList(),
                environment,
                request.directory(),
                channel.map(Channels::newInputStream).orElse(pipe),
                channel,
                stdout,
                stderr);
        Future<Integer> status = Threads.POOL.submit(() -> (request.translate() ? s2p : sed).run(start));
        stopSwitch.stopBy(() -> status.cancel(true));
        List<Bytes> awaited =
                isStaged ? EventPlayer.play(new Task(status, staged, stdout), request, stopSwitch) : List.of();
        staged.finish();
        try {
            int exitStatus = status.get();
            boolean open = channel.isPresent() && channel.get().isOpen();
            int used = open ? (int) Math.min(input.length, channel.get().position()) : input.length;
            used -= request.circumstances().sharedInput() ? pipe.available() : 0;
            Bytes unread = Bytes.of(Arrays.copyOfRange(input, used, input.length));
            return Reply.of(exitStatus, stdout.bytes(), stderr.bytes(), unread).withAwaited(awaited);
        } catch (CancellationException e) {
            return new Reply(new Ending(Ending.Kind.TIMED_OUT, 0), stdout.bytes(), stderr.bytes(), Bytes.EMPTY);
        } catch (ExecutionException e) {
            Bytes diagnostics = stderr.bytes().plus(stackTrace(Objects.requireNonNull(e.getCause())));
            return new Reply(new Ending(Ending.Kind.CRASHED, 0), stdout.bytes(), diagnostics, Bytes.EMPTY);
        } catch (InterruptedException e) {
            status.cancel(true);
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private static Bytes stackTrace(Throwable thrown) {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        return Bytes.utf8(FRAME_OF_OURS.matcher(trace.toString()).replaceAll(""));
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

    private record Task(Future<Integer> status, StagedInput input, Capture stdout) implements RunningSed {
        @Override
        public void feed(Bytes more) {
            input.feed(more);
        }

        @Override
        public boolean hasTakenInput() {
            return input.available() == 0;
        }

        @Override
        public boolean isAsleep() {
            return input.isWaitedFor();
        }

        @Override
        public boolean hasEnded() {
            return status.isDone();
        }

        @Override
        public Bytes output() {
            return stdout.bytes();
        }

        @Override
        public void send(Signal signal) {
            throw new IllegalStateException("only a process can get a signal");
        }
    }

    /** A stream that keeps what is written, up to the limit; or one that fails like a full disk. */
    private static final class Capture extends OutputStream {
        private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
        private final StopSwitch stopSwitch;
        private final boolean full;

        Capture(StopSwitch stopSwitch, boolean full) {
            this.stopSwitch = stopSwitch;
            this.full = full;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (length > StopSwitch.MAX_OUTPUT_BYTES - kept.size()) {
                stopSwitch.stop(Ending.Kind.FLOODED);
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
