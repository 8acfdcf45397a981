package org.sedspec.benchmark;

import java.io.IOException;

/** What a launcher and its JVM cost before any work is done. */
final class StartUpRows {
    private StartUpRows() {}

    static void measure(Bench bench) throws IOException, InterruptedException {
        String line = bench.file("line", "text\n").toString();
        Command ours = bench.refsed("s/x./y/", line);
        Command theirs = bench.gnuSed("s/x./y/", line).writingTo("expected");
        Bench.Times times = bench.inTurns(ours, theirs);
        ours.requireOutput(theirs.output());
        bench.table().add("Start-up: `refsed` on one line, against GNU sed", times);
    }
}
