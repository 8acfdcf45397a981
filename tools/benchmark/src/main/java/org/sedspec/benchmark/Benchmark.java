package org.sedspec.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The command line of {@code tools/benchmark/run}. */
public final class Benchmark {
    private static final String USAGE = """
            Usage: tools/benchmark/run [--runs N] [--sed COMMAND] [--repository DIR]... [PART]...
            Prints a Markdown table of the named parts, or of all.

              suite     sedspec run, against starting sed as many times
              via       sedspec run through dash, against a direct run
              fuzz      sedspec fuzz, 5,000 runs on GNU sed
              jobs      eight jobs on a 50 MB log with LC_ALL=C, against GNU sed
              utf-8     the same in a UTF-8 locale
              dialect   the same on refsed's GNU dialect, against its POSIX one
              line      a line of 2 MB against one of 200 kB, on hard REs
              memory    peak memory for ten times the input
              scale     ten times the scenarios, and ten times the script
              start-up  refsed on one line
              lint      sedspec lint on ten times the files, and on each --repository against ShellCheck

              --runs N          the number of timed runs behind each median (3)
              --sed COMMAND     GNU sed's name on this system (sed)
              --repository DIR  a checkout for the part lint, which then needs shellcheck on PATH

            Status: 0 if every target is met, 1 if one is missed, 2 if a command fails or its output is wrong.
            """;

    private interface Part {
        void measure(Harness harness) throws IOException, InterruptedException;
    }

    private Benchmark() {}

    public static void main(String[] arguments) throws InterruptedException {
        try {
            System.exit(run(List.of(arguments)));
        } catch (BenchmarkException | IOException failure) {
            System.err.println("benchmark: " + failure.getMessage());
            System.exit(2);
        }
    }

    private static Map<String, Part> parts(List<Path> repositories) {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("suite", SuiteRows::againstXargs);
        parts.put("via", SuiteRows::throughShell);
        parts.put("fuzz", SuiteRows::fuzz);
        parts.put("jobs", harness -> JobRows.measure(harness, "C"));
        // The script that starts this class has chosen a UTF-8 locale that the host has.
        parts.put("utf-8", harness -> JobRows.measure(harness, System.getenv("LC_ALL")));
        parts.put("dialect", harness -> {
            JobRows.inDialect(harness, "gnu", "C");
            JobRows.inDialect(harness, "macos", "C");
            // Only in UTF-8 does macos look for invalid bytes.
            JobRows.inDialect(harness, "macos", System.getenv("LC_ALL"));
        });
        parts.put("line", LongLineRows::measure);
        parts.put("memory", MemoryRows::measure);
        parts.put("scale", ScaleRows::measure);
        parts.put("start-up", StartUpRows::measure);
        parts.put("lint", harness -> LintRows.measure(harness, repositories));
        return parts;
    }

    private static int run(List<String> arguments) throws IOException, InterruptedException {
        List<Path> repositories = new ArrayList<>();
        Map<String, Part> parts = parts(repositories);
        List<Part> chosen = new ArrayList<>();
        int runs = 3;
        String sed = "sed";
        for (var words = arguments.iterator(); words.hasNext(); ) {
            String word = words.next();
            Part part = parts.get(word);
            if (part != null) {
                chosen.add(part);
            } else if (word.equals("--sed") && words.hasNext()) {
                sed = words.next();
            } else if (word.equals("--repository") && words.hasNext()) {
                repositories.add(Path.of(words.next()).toAbsolutePath().normalize());
            } else if (word.equals("--runs") && words.hasNext()) {
                runs = count(words.next());
            } else if (word.equals("--help")) {
                System.out.print(USAGE);
                return 0;
            } else {
                throw new BenchmarkException("cannot use '" + word + "'; try --help");
            }
        }
        Path root = Path.of(System.getProperty("sedspec.root", "."));
        Harness harness =
                new Harness(root, Files.createTempDirectory("sedspec-benchmark"), sed, runs, new Table(System.out));
        Runtime.getRuntime().addShutdownHook(new Thread(harness::cleanUp));
        harness.introduce();
        for (Part part : chosen.isEmpty() ? parts.values() : chosen) {
            part.measure(harness);
        }
        return harness.table().allMet() ? 0 : 1;
    }

    private static int count(String word) {
        if (!word.matches("[1-9][0-9]{0,2}")) {
            throw new BenchmarkException("--runs takes a number from 1 to 999, not '" + word + "'");
        }
        return Integer.parseInt(word);
    }
}
