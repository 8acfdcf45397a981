package org.sedspec.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The peak resident memory of refsed for the log and for ten times the log, as Linux reports it. */
final class MemoryRows {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

    /**
     * The largest ratio that counts as the same memory: the JIT compiler's use varies by a few megabytes between runs.
     */
    private static final double SAME = 1.15;

    private MemoryRows() {}

    static void measure(Harness harness) throws IOException, InterruptedException {
        if (!Files.exists(Path.of("/proc/self/status"))) {
            System.err.println("benchmark: memory is left out, since there is no /proc");
            return;
        }
        TimedCommand job = harness.refsed(JobRows.THREE_GROUPS);
        long once = peakMegabytes(job, WebLog.in(harness), 1);
        long outputSize = Files.size(job.output());
        long tenTimes = peakMegabytes(job, WebLog.in(harness), 10);
        if (Files.size(job.output()) != 10 * outputSize) {
            throw new BenchmarkException("ten times the input did not give ten times the output");
        }
        double ratio = (double) tenTimes / once;
        String target = harness.table().judge("the same, under 256 MB", ratio <= SAME && tenTimes < 256);
        harness.table()
                .add("Peak memory, 500 MB of input against 50 MB", tenTimes + " MB", once + " MB", ratio, target);
    }

    /** Reads the peak just before the process ends, when it has read all of its input but what the pipe still holds. */
    private static long peakMegabytes(TimedCommand job, Path log, int copies) throws IOException, InterruptedException {
        Process process = job.start();
        for (int i = 0; i < copies; i++) {
            Files.copy(log, process.getOutputStream());
        }
        Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
        job.finish(process);
        if (!peak.find()) {
            throw new BenchmarkException("/proc gives no peak memory for refsed");
        }
        return Long.parseLong(peak.group(1)) / 1024;
    }
}
