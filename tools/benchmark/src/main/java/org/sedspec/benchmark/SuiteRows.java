package org.sedspec.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The sedspec command on GNU sed. */
final class SuiteRows {
    private static final Pattern WAS_RUN = Pattern.compile("\"outcome\"\\s*:\\s*\"(pass|fail|observed)\"");

    private SuiteRows() {}

    /** A whole run with all its reports, against the bare cost of starting the sed once for each scenario. */
    static void againstXargs(Harness harness) throws IOException, InterruptedException {
        TimedCommand suite = wholeRun(harness);
        suite.time();
        int scenarios = scenariosRun(harness);
        harness.file("line", "text\n");
        harness.file("operands", "line\n".repeat(scenarios));
        TimedCommand xargs = harness.command("sh", "-c", "exec xargs -P2 -n1 \"$0\" p <operands", harness.sed())
                .writingTo("started");
        Harness.Times times = harness.inTurns(suite, xargs);
        xargs.requireOutput(harness.file("expected", "text\n".repeat(2 * scenarios)));
        harness.table().add("`sedspec run` on GNU sed, " + scenarios + " scenarios, against `xargs -P2`", times, 2);
    }

    static void throughShell(Harness harness) throws IOException, InterruptedException {
        Harness.Times times = harness.inTurns(wholeRun(harness, "--via", "dash"), wholeRun(harness));
        harness.table().add("The same run with `--via dash`, against a direct one", times, 5);
    }

    private static TimedCommand wholeRun(Harness harness, String... options) {
        List<String> words = new ArrayList<>(List.of("run", "--profile", "posix-2024", "--out", "report"));
        words.addAll(List.of(options));
        words.addAll(List.of("--", harness.sed()));
        return harness.sedspec(words.toArray(String[]::new)).allowingStatus(1);
    }

    /** One run only, since it is long. Its time includes shrinking what it finds. */
    static void fuzz(Harness harness) throws IOException, InterruptedException {
        double seconds = harness.sedspec(
                        "fuzz", "--seed", "1", "--runs", "5000", "--out", "findings", "--", harness.sed())
                .allowingStatus(1)
                .time();
        harness.table()
                .add("`sedspec fuzz`, 5,000 runs on GNU sed, against a minute", new Harness.Times(seconds, 60), 1);
    }

    /** By the last run whose {@code --out} was {@code report}. */
    static int scenariosRun(Harness harness) throws IOException {
        String results = Files.readString(harness.scratch().resolve("report/results.json"));
        return (int) WAS_RUN.matcher(results).results().count();
    }
}
