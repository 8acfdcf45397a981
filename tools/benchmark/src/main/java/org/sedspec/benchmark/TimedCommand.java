package org.sedspec.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A process to run, with its standard output going to a file.
 *
 * @param worstStatus the highest exit status that is not a failure
 */
record TimedCommand(List<String> words, String locale, Path directory, Path output, int worstStatus) {
    TimedCommand inLocale(String name) {
        return new TimedCommand(words, name, directory, output, worstStatus);
    }

    TimedCommand writingTo(String name) {
        return new TimedCommand(words, locale, directory, directory.resolve(name), worstStatus);
    }

    TimedCommand allowingStatus(int status) {
        return new TimedCommand(words, locale, directory, output, status);
    }

    /** Runs it with no input, and gives the seconds from start to finish. */
    double time() throws IOException, InterruptedException {
        // Emptying a large file takes time, which is not the command's.
        Files.deleteIfExists(output);
        long start = System.nanoTime();
        finish(start());
        return (System.nanoTime() - start) / 1e9;
    }

    Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(directory.toFile())
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("LC_ALL", locale);
        return builder.start();
    }

    void finish(Process process) throws IOException, InterruptedException {
        process.getOutputStream().close();
        if (process.waitFor() > worstStatus) {
            throw new BenchmarkException("status " + process.exitValue() + " from " + String.join(" ", words));
        }
    }

    void requireOutput(Path expected) throws IOException {
        long difference = Files.mismatch(output, expected);
        if (difference >= 0) {
            throw new BenchmarkException("wrong output at byte " + difference + " from " + String.join(" ", words));
        }
    }
}
