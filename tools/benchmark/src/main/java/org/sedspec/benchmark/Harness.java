package org.sedspec.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What every part of the benchmark works with: the commands under test, a scratch directory and the table. */
record Harness(Path root, Path scratch, String sed, int runs, Table table) {
    /** Two medians, in seconds. */
    record Times(double first, double second) {
        double ratio() {
            return first / second;
        }
    }

    TimedCommand refsed(String... arguments) {
        return command(root.resolve("bin/refsed").toString(), arguments);
    }

    TimedCommand sedspec(String... arguments) {
        return command(root.resolve("bin/sedspec").toString(), arguments);
    }

    TimedCommand gnuSed(String... arguments) {
        return command(sed, arguments);
    }

    TimedCommand command(String program, String... arguments) {
        List<String> words =
                Stream.concat(Stream.of(program), Stream.of(arguments)).toList();
        return new TimedCommand(words, "C", scratch, scratch.resolve("output"), 0);
    }

    /** Prints the versions under test. This also makes the launchers build, so that no timed run includes a build. */
    void introduce() throws IOException, InterruptedException {
        sedspec("--version").time();
        refsed("--version").time();
        TimedCommand version = gnuSed("--version").allowingStatus(Integer.MAX_VALUE);
        version.time();
        if (!Files.readString(version.output()).contains("(GNU sed)")) {
            throw new BenchmarkException("'" + sed + "' is not GNU sed; name that with --sed, as in --sed gsed");
        }
        table.start(String.format(
                "%s; Java %s; %d cores; medians of %d runs.",
                Files.readString(version.output()).lines().findFirst().orElse(sed),
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                runs));
    }

    /** Runs the two by turns, so that a change in the machine's load touches both. */
    Times inTurns(TimedCommand first, TimedCommand second) throws IOException, InterruptedException {
        double[] firsts = new double[runs];
        double[] seconds = new double[runs];
        for (int i = 0; i < runs; i++) {
            firsts[i] = first.time();
            seconds[i] = second.time();
        }
        return new Times(median(firsts), median(seconds));
    }

    Path file(String name, CharSequence content) throws IOException {
        return Files.writeString(scratch.resolve(name), content);
    }

    void cleanUp() {
        ProcessHandle.current().children().forEach(ProcessHandle::destroy);
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException failure) {
            System.err.println("benchmark: cannot remove " + scratch + ": " + failure.getMessage());
        }
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }
}
