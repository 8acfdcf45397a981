package org.sedspec.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A line of 2 MB against one of 200 kB, on REs that are hard for one engine or another. GNU sed would take hours over
 * some of them, so the right output is worked out here.
 */
final class LongLineRows {
    private static final int SHORT = 200_000;

    /** The input and the output, for a line of about n bytes. */
    private record Case(String script, IntFunction<String> input, IntFunction<String> output) {}

    private static final List<Case> CASES = List.of(
            new Case("s/((a*)*)*[bc]/x/", "a"::repeat, "a"::repeat),
            new Case("s/((a|aa)*)*b/<\\2>/", n -> "a".repeat(n) + "b", n -> "<aa>"),
            new Case("s/(.*)(.*)(.*)b(.*)c/<\\2\\3\\4>/", n -> "ab".repeat(n / 2) + "dc", n -> "<d>"),
            new Case("s/(.*)a(.*)a(.*)[xy]/z/", n -> "ab".repeat(n / 2), n -> "ab".repeat(n / 2)),
            new Case("s/(a)|a*b/\\1-/g", "a"::repeat, "a-"::repeat),
            new Case("s/a.*?b|a/x/g", "a"::repeat, "x"::repeat));

    private LongLineRows() {}

    static void measure(Harness harness) throws IOException, InterruptedException {
        for (Case hard : CASES) {
            TimedCommand longer = command(harness, hard, 10 * SHORT);
            TimedCommand shorter = command(harness, hard, SHORT);
            Harness.Times times = harness.inTurns(longer, shorter);
            longer.requireOutput(harness.file("expected", hard.output().apply(10 * SHORT) + "\n"));
            shorter.requireOutput(harness.file("expected", hard.output().apply(SHORT) + "\n"));
            harness.table().add("2 MB line against 200 kB: `" + hard.script() + "`", times, 12);
        }
    }

    private static TimedCommand command(Harness harness, Case hard, int length) throws IOException {
        String input = harness.file("line-" + length, hard.input().apply(length) + "\n")
                .toString();
        return harness.refsed("-E", hard.script(), input).writingTo("output-" + length);
    }
}
