package org.sedspec.benchmark;

import java.io.IOException;

/** What a launcher and its JVM cost before any work is done. */
final class StartUpRows {
    private StartUpRows() {}

    static void measure(Harness harness) throws IOException, InterruptedException {
        String line = harness.file("line", "text\n").toString();
        TimedCommand ours = harness.refsed("s/x./y/", line);
        TimedCommand theirs = harness.gnuSed("s/x./y/", line).writingTo("expected");
        Harness.Times times = harness.inTurns(ours, theirs);
        ours.requireOutput(theirs.output());
        harness.table().add("Start-up: `refsed` on one line, against GNU sed", times);
    }
}
