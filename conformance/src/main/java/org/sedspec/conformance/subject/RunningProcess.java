package org.sedspec.conformance.subject;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Signal;

/** A process that reads a named pipe. Unlike the pipe that the JVM makes, that one can be asked what it still holds. */
final class RunningProcess implements RunningSed {
    private static final Path PROC = Path.of("/proc");

    /** Where there is no /proc, ps is asked after this many polls. It may not show every thread, hence the wait. */
    private static final int POLLS_BETWEEN_PS = 50;

    private static final int IDLE_POLLS = 2;

    private final Process process;
    private final RandomAccessFile pipe;
    private final Path stdout;
    private List<ProcessHandle> signalled = List.of();
    private int idlePolls;

    RunningProcess(Process process, RandomAccessFile pipe, Path stdout) {
        this.process = process;
        this.pipe = pipe;
        this.stdout = stdout;
    }

    /** Open at both ends, so that neither this nor the reader's opening waits. */
    static RandomAccessFile openPipe(Path path) throws IOException {
        if (ShellCommand.status("command -p mkfifo \"$1\" || mkfifo \"$1\"", path.toString()) != 0) {
            throw new IOException("mkfifo could not make a pipe in the scratch directory");
        }
        return new RandomAccessFile(path.toFile(), "rw");
    }

    @Override
    public void feed(Bytes input) throws IOException {
        idlePolls = 0;
        pipe.write(input.toArray());
    }

    @Override
    public boolean hasTakenInput() throws IOException {
        return new FileInputStream(pipe.getFD()).available() == 0;
    }

    @Override
    public boolean isAsleep() {
        if (!Files.isDirectory(PROC.resolve("self/task"))) {
            return ++idlePolls % POLLS_BETWEEN_PS == 0 && !psShowsWork();
        }
        idlePolls = family().stream().allMatch(each -> threadsAre("[SZ]*", each)) ? idlePolls + 1 : 0;
        return idlePolls >= IDLE_POLLS;
    }

    /** A wrapper may die of the signal before the sed behind it has. */
    @Override
    public boolean hasEnded() {
        return !process.isAlive() && signalled.stream().allMatch(each -> !each.isAlive() || threadsAre("Z+", each));
    }

    @Override
    public Bytes output() {
        return EventPlayer.read(stdout);
    }

    /** As a terminal does, to every process of the command: the first may be only a wrapper. */
    @Override
    public void send(Signal signal) throws IOException {
        signalled = family();
        ShellCommand.status(
                "kill -s " + signal + " \"$@\"",
                signalled.stream().map(each -> Long.toString(each.pid())).toArray(String[]::new));
    }

    /** R is running, and D, or U on a Mac, is waiting for the disk. */
    private boolean psShowsWork() {
        String ids = family().stream().map(each -> Long.toString(each.pid())).collect(Collectors.joining(","));
        return ShellCommand.output("command -p ps -o state= -p \"$1\"", ids).stream()
                .flatMap(String::lines)
                .anyMatch(state -> state.matches(" *[RDU].*"));
    }

    private List<ProcessHandle> family() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
    }

    /** Whether the letters that /proc gives for the states of the process's threads fit the pattern. */
    private static boolean threadsAre(String states, ProcessHandle process) {
        try (Stream<Path> threads = Files.list(PROC.resolve(process.pid() + "/task"))) {
            StringBuilder letters = new StringBuilder();
            for (Path thread : threads.toList()) {
                String stat =
                        Bytes.of(Files.readAllBytes(thread.resolve("stat"))).latin1();
                letters.append(stat.replaceFirst("(?s).*\\) (.).*", "$1"));
            }
            return letters.toString().matches(states);
        } catch (IOException | UncheckedIOException e) {
            // A thread or the process has just ended; the next poll will tell.
            return false;
        }
    }
}
