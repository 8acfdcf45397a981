package org.sedspec.conformance.subject;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.features.bytes.Bytes;

/** A short command for the shell, where Java has no call of its own. */
public final class ShellCommand {
    /** A Mac has dash too, and its sh is a bash of 2007, which need not count a file's blocks as POSIX does. */
    static final String SHELL = Files.isExecutable(Path.of("/bin/dash")) ? "/bin/dash" : "/bin/sh";

    private ShellCommand() {}

    static int status(String script, String... arguments) throws IOException {
        return start(ProcessBuilder.Redirect.DISCARD, script, arguments)
                .onExit()
                .join()
                .exitValue();
    }

    /** Its standard output, one char for each byte, if it succeeds. */
    public static Optional<String> output(String script, String... arguments) {
        try {
            Process process = start(ProcessBuilder.Redirect.PIPE, script, arguments);
            try (InputStream output = process.getInputStream()) {
                String text = Bytes.of(output.readAllBytes()).latin1();
                return Optional.of(text).filter(all -> process.onExit().join().exitValue() == 0);
            }
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Process start(ProcessBuilder.Redirect output, String script, String... arguments)
            throws IOException {
        List<String> words = new ArrayList<>(List.of(SHELL, "-c", script, "sh"));
        words.addAll(List.of(arguments));
        Process process = new ProcessBuilder(words)
                .redirectOutput(output)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.getOutputStream().close();
        return process;
    }
}
