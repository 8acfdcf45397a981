package org.sedspec.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sedspec.interpreter.io.StandardStreams;
import org.sedspec.interpreter.platform.Disk;
import org.sedspec.reference.cli.Execution;
import org.sedspec.reference.cli.RunContext;

/**
 * One command line of the reference sed, run in this process.
 *
 * <pre>{@code
 * String second = Refsed.withArguments("-n", "2p").run("one\ntwo\n").output();
 * }</pre>
 *
 * <p>An instance is immutable and may be run any number of times, from any number of threads. A run touches nothing
 * but the streams it is given and the files that its arguments and script name, and starts no program unless it is allowed to. It flushes the streams and leaves them
 * open.
 */
public final class Refsed {
    /** The status of a run that {@code --strict} refused. No other failure has it, but a GNU script may quit with it. */
    public static final int STRICT_REFUSAL = 3;

    /** The status of a run that stopped because its thread was interrupted. The thread stays interrupted. */
    public static final int INTERRUPTED = 130;

    private final boolean s2p;
    private final List<byte[]> arguments;
    private final Map<String, String> environment;
    private final Disk disk;

    private Refsed(boolean s2p, List<byte[]> arguments, Map<String, String> environment, Disk disk) {
        this.s2p = s2p;
        this.arguments = arguments;
        this.environment = environment;
        this.disk = disk;
    }

    /** Takes what would follow {@code refsed} on a command line, encoded as UTF-8. */
    public static Refsed withArguments(String... arguments) {
        return withArgumentBytes(
                Arrays.stream(arguments).map(word -> word.getBytes(UTF_8)).toList());
    }

    /** Takes what would follow {@code refsed} on a command line, byte for byte. */
    public static Refsed withArgumentBytes(List<byte[]> arguments) {
        return new Refsed(false, arguments.stream().map(byte[]::clone).toList(), Map.of(), new Disk(Path.of("")));
    }

    /** Sets the whole environment. It is empty by default, which means the POSIX locale. */
    public Refsed environment(Map<String, String> variables) {
        return new Refsed(s2p, arguments, Map.copyOf(variables), disk);
    }

    /** Sets the directory that relative file names start from; by default, that of this process. */
    public Refsed directory(Path workingDirectory) {
        return new Refsed(s2p, arguments, environment, new Disk(workingDirectory, disk.allowed(), false));
    }

    /**
     * Lets the {@code e} command and flag of {@code --dialect gnu} run shell commands, with this process's rights. By
     * default a script that has either is refused. The commands get an empty standard input.
     */
    public Refsed allowingCommands() {
        return new Refsed(s2p, arguments, environment, new Disk(disk.directory(), Disk.Commands.APART, false));
    }

    /** Gives the arguments to {@code s2p}, which prints the script as a Perl program. */
    public Refsed asS2p() {
        return new Refsed(true, arguments, environment, disk);
    }

    /** Runs with a standard input that is like a pipe, and returns the exit status. */
    public int run(InputStream stdin, OutputStream stdout, OutputStream stderr) {
        return run(StandardStreams.piped(stdin, stdout, stderr));
    }

    /** Runs with a seekable standard input, leaves that just past the last line used, and returns the exit status. */
    public int run(SeekableByteChannel stdin, OutputStream stdout, OutputStream stderr) {
        return run(StandardStreams.seekable(stdin, stdout, stderr));
    }

    /** Runs on a text, with UTF-8 as the encoding of all three standard streams. */
    public Result run(String input) {
        var stdout = new ByteArrayOutputStream();
        var stderr = new ByteArrayOutputStream();
        int status = run(new ByteArrayInputStream(input.getBytes(UTF_8)), stdout, stderr);
        return new Result(status, stdout.toString(UTF_8), stderr.toString(UTF_8));
    }

    private int run(StandardStreams streams) {
        return new Execution(new RunContext(s2p, arguments, environment, disk), streams)
                .perform()
                .code();
    }

    /** The exit status of a run, and what it wrote to standard output and standard error. */
    public record Result(int status, String output, String diagnostics) {}
}
