package org.sedspec.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;

/** A whole run with all its reports, against the bare cost of starting the sed once for each scenario. */
final class SuiteRows {
    private static final Pattern WAS_RUN = Pattern.compile("\"outcome\"\\s*:\\s*\"(pass|fail|observed)\"");

    private SuiteRows() {}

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

    /** By the last run whose {@code --out} was {@code report}. */
    static int scenariosRun(Bench bench) throws IOException {
        String results = Files.readString(bench.scratch().resolve("report/results.json"));
        return (int) WAS_RUN.matcher(results).results().count();
    }
}
