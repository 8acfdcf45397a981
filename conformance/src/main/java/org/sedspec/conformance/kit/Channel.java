package org.sedspec.conformance.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.sedspec.conformance.subject.Threads;
import org.sedspec.features.BadInputException;

/**
 * One connection to a distant shell: the user's command, with a kit on its standard input and the record on its
 * standard output. Nothing is sent in answer to anything, since some shells read all their input before they start.
 */
public final class Channel implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(3);
    private static final Duration LULL = Duration.ofSeconds(1);
    private static final int KEPT_OF_ERRORS = 4096;

    /**
     * How long the shell may be silent.
     *
     * @param atFirst until the record has begun: an in-memory shell shows nothing before it is done
     */
    public record Timeouts(Duration atFirst, Duration later) {
        /** A trial is tried twice, and may wait for the sed as well as run it. */
        public static Timeouts forTimeout(Duration timeout) {
            return new Timeouts(
                    timeout.multipliedBy(30).plusSeconds(30),
                    timeout.multipliedBy(4).plusSeconds(20));
        }
    }

    private final String command;
    private final Timeouts timeouts;
    private final Process process;
    private final RecordReader recorded;
    private final CompletableFuture<String> lastError;
    private final Thread onShutdown = new Thread(this::hangUp);
    private volatile boolean closed;
    private volatile long lastActive;

    private Channel(String command, Timeouts timeouts, Process process, KitContents contents) {
        this.command = command;
        this.timeouts = timeouts;
        this.process = process;
        this.recorded = new RecordReader(contents, new TimedInput(process.getInputStream()), this::whyCut);
        this.lastError = CompletableFuture.supplyAsync(() -> lastLine(process.getErrorStream()), Threads.POOL);
    }

    /** Starts the command with the local shell, and sends it the kit. */
    public static Channel open(String command, Kit kit, List<String> sed, Timeouts timeouts) {
        byte[] script = kit.scriptFor(sed).getBytes(ISO_8859_1);
        try {
            Process process = new ProcessBuilder("/bin/sh", "-c", command).start();
            Channel channel = new Channel(command, timeouts, process, kit.contents());
            Runtime.getRuntime().addShutdownHook(channel.onShutdown);
            Threads.POOL.execute(() -> channel.send(script));
            return channel;
        } catch (IOException e) {
            throw BadInputException.cannot("start " + command, e);
        }
    }

    public RecordReader recorded() {
        return recorded;
    }

    /** Some shells wait for the end of their input. A terminal that is still echoing would lose text by it. */
    private void send(byte[] script) {
        try (OutputStream shell = process.getOutputStream()) {
            shell.write(script);
            shell.flush();
            lastActive = System.nanoTime();
            while (!closed && !recorded.hasBegun() && System.nanoTime() - lastActive < LULL.toNanos()) {
                LockSupport.parkNanos(LULL.toNanos() / 20);
            }
        } catch (IOException e) {
            // The reader finds the record cut off, and says why.
        }
    }

    private static String lastLine(InputStream errors) {
        StringBuilder tail = new StringBuilder();
        try (errors) {
            for (int next = errors.read(); next >= 0; next = errors.read()) {
                tail.append((char) next);
                if (tail.length() > 2 * KEPT_OF_ERRORS) {
                    tail.delete(0, KEPT_OF_ERRORS);
                }
            }
        } catch (IOException e) {
            // What has been read is all that there is to show.
        }
        return RecordSections.shown(
                tail.toString().lines().filter(line -> !line.isBlank()).reduce("", (earlier, later) -> later));
    }

    private String whyCut(String where) {
        if (closed) {
            throw new CancellationException("the run was interrupted");
        }
        String ending = hasEnded() ? "ended with status " + process.exitValue() : "closed its output";
        String said = lastError.completeOnTimeout("", 1, TimeUnit.SECONDS).join();
        return "'" + command + "' " + ending + ", and the record is cut off " + where
                + (said.isEmpty() ? "" : "\nit said: " + said);
    }

    private boolean hasEnded() {
        return hasEnded(process.onExit());
    }

    private static boolean hasEnded(CompletableFuture<?> exit) {
        return exit.thenApply(ended -> true)
                .completeOnTimeout(false, GRACE.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    @Override
    public void close() {
        if (recorded.isComplete()) {
            hasEnded();
        }
        hangUp();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException e) {
            // The JVM is ending, and the hook has found nothing left to do.
        }
    }

    /** Gently at first, so that a kit on this machine can remove its directory. A distant one finds its output gone. */
    private void hangUp() {
        closed = true;
        List<ProcessHandle> all = new ArrayList<>(process.descendants().toList());
        all.add(process.toHandle());
        all.forEach(ProcessHandle::destroy);
        hasEnded(CompletableFuture.allOf(all.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new)));
        all.forEach(ProcessHandle::destroyForcibly);
    }

    /** The shell's output, whose reader is not kept waiting for ever. */
    private final class TimedInput extends FilterInputStream {
        TimedInput(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            Duration limit = recorded.hasBegun() ? timeouts.later() : timeouts.atFirst();
            Callable<Integer> read = () -> in.read(bytes, offset, length);
            Future<Integer> count = Threads.POOL.submit(read);
            try {
                int got = count.get(limit.toMillis(), TimeUnit.MILLISECONDS);
                lastActive = System.nanoTime();
                return got;
            } catch (TimeoutException e) {
                throw new BadInputException("'" + command + "' has been silent for " + limit.toSeconds()
                        + " seconds; a longer --timeout also makes this wait longer");
            } catch (ExecutionException e) {
                throw new IOException(e.getCause());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the run was interrupted");
            }
        }
    }
}
