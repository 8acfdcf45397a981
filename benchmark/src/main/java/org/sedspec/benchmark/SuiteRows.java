package org.sedspec.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;

/** The sedspec command on GNU sed. */
final class SuiteRows {
    private static final Pattern WAS_RUN = Pattern.compile("\"outcome\"\\s*:\\s*\"(pass|fail|observed)\"");

    private SuiteRows() {}

    /** A whole run with all its reports, against the bare cost of starting the sed once for each scenario. */
    static void againstXargs(Bench bench) throws IOException, InterruptedException {
        Command suite = bench.sedspec("run", "--profile", "posix-2024", "--out", "report", "--", bench.sed())
                .allowingStatus(1);
        suite.time();
        int scenarios = scenariosRun(bench);
        bench.file("line", "text\n");
        bench.file("operands", "line\n".repeat(scenarios));
        Command xargs = bench.command("sh", "-c", "exec xargs -P2 -n1 \"$0\" p <operands", bench.sed())
                .writingTo("started");
        Bench.Times times = bench.inTurns(suite, xargs);
        xargs.requireOutput(bench.file("expected", "text\n".repeat(2 * scenarios)));
        bench.table().add("`sedspec run` on GNU sed, " + scenarios + " scenarios, against `xargs -P2`", times, 3);
    }

    /** One run only, since it is long. Its time includes shrinking what it finds. */
    static void fuzz(Bench bench) throws IOException, InterruptedException {
        double seconds = bench.sedspec("fuzz", "--seed", "1", "--runs", "5000", "--out", "findings", "--", bench.sed())
                .allowingStatus(1)
                .time();
        bench.table().add("`sedspec fuzz`, 5,000 runs on GNU sed, against a minute", new Bench.Times(seconds, 60), 1);
    }

    /** By the last run whose {@code --out} was {@code report}. */
    static int scenariosRun(Bench bench) throws IOException {
        String results = Files.readString(bench.scratch().resolve("report/results.json"));
        return (int) WAS_RUN.matcher(results).results().count();
    }
}
