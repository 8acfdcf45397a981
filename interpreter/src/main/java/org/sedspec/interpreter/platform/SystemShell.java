package org.sedspec.interpreter.platform;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/**
 * Runs commands with /bin/sh. Other threads read the command's pipes, so that the caller can be interrupted.
 *
 * @param sharesStreams whether a command gets this process's standard input and standard error
 */
record SystemShell(Path directory, boolean sharesStreams) implements CommandRunner {
    /** What was read for one destination; with no bytes, the end of it. */
    private static final class Chunk {
        final OutputStream destination;
        final byte[] bytes;

        Chunk(OutputStream destination, byte[] bytes) {
            this.destination = destination;
            this.bytes = bytes;
        }
    }

    @Override
    public void run(byte[] command, Map<String, String> environment, OutputStream output, OutputStream errors)
            throws IOException {
        Process shell = start(command, environment);
        BlockingQueue<Chunk> chunks = new ArrayBlockingQueue<>(4);
        List<Thread> readers =
                List.of(reader(shell.getInputStream(), output, chunks), reader(shell.getErrorStream(), errors, chunks));
        try {
            shell.getOutputStream().close();
            int open = readers.size();
            while (open > 0) {
                Chunk chunk = chunks.take();
                chunk.destination.write(chunk.bytes);
                open -= chunk.bytes.length == 0 ? 1 : 0;
            }
            shell.waitFor();
        } catch (InterruptedException interrupted) {
            throw new InterruptedIOException();
        } finally {
            if (shell.isAlive()) {
                shell.descendants().forEach(ProcessHandle::destroyForcibly);
            }
            shell.destroyForcibly();
            readers.forEach(Thread::interrupt);
        }
    }

    /** A variable that has not changed is left alone, since the JVM has its exact bytes and the map may not. */
    private Process start(byte[] command, Map<String, String> environment) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", exactly(command));
        // A command that shares this process's streams shares its directory too, whose name a File may not hold.
        shell.directory(sharesStreams || directory.toString().isEmpty() ? null : directory.toFile());
        Map<String, String> variables = shell.environment();
        variables.keySet().removeIf(name -> !environment.containsKey(name));
        environment.forEach((name, value) -> {
            if (!value.equals(variables.get(name))) {
                variables.put(name, value);
            }
        });
        return (sharesStreams ? shell.redirectInput(Redirect.INHERIT).redirectError(Redirect.INHERIT) : shell).start();
    }

    /** The command up to any NUL. The JVM may change other bytes than ASCII's, so printf spells those. */
    private static String exactly(byte[] command) {
        StringBuilder format = new StringBuilder();
        boolean ascii = true;
        int end = 0;
        for (; end < command.length && command[end] != 0; end++) {
            int value = command[end] & 0xFF;
            ascii &= value < 0x80;
            format.append(
                    value < 0x80 && "\\%'-".indexOf(value) < 0
                            ? String.valueOf((char) value)
                            : "\\%03o".formatted(value));
        }
        return ascii ? new String(command, 0, end, US_ASCII) : "eval \"$(printf '" + format + "')\"";
    }

    private static Thread reader(InputStream pipe, OutputStream destination, BlockingQueue<Chunk> chunks) {
        Thread reader = new Thread(
                () -> {
                    try {
                        byte[] bytes;
                        do {
                            bytes = next(pipe);
                            chunks.put(new Chunk(destination, bytes));
                        } while (bytes.length > 0);
                    } catch (InterruptedException unwanted) {
                        Thread.currentThread().interrupt();
                    }
                },
                "refsed command output");
        reader.setDaemon(true);
        reader.start();
        return reader;
    }

    private static byte[] next(InputStream pipe) {
        byte[] buffer = new byte[1 << 13];
        try {
            return Arrays.copyOf(buffer, Math.max(pipe.read(buffer), 0));
        } catch (IOException closed) {
            return new byte[0];
        }
    }
}
