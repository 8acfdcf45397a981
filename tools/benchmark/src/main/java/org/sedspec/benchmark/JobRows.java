package org.sedspec.benchmark;

import java.io.IOException;
import java.util.List;

/** Everyday jobs on a large log: refsed against GNU sed, whose output it must equal. */
final class JobRows {
    static final String THREE_GROUPS = "s/^\\([^ ]*\\) [^\"]*\"\\([A-Z]*\\) \\([^ ]*\\).*/\\3 \\2 \\1/";

    private record Job(String name, String script) {}

    private static final List<Job> JOBS = List.of(
            new Job("copy", ""),
            new Job("literal `s`", "s/Mozilla/Browser/"),
            new Job("delete by RE", "/\" [45][0-9][0-9] /d"),
            new Job("`s` with three groups", THREE_GROUPS),
            new Job("`s///g` on a class", "s/[[:upper:]]/_/g"),
            new Job("`y`", "y/abcdefghijklmnopqrstuvwxyz/ABCDEFGHIJKLMNOPQRSTUVWXYZ/"),
            new Job("`N;P;D` window", "$!N;P;D"),
            new Job("`t` loop", ":a\ns/\\(\" [0-9]* [0-9]*[0-9]\\)\\([0-9]\\{3\\}\\)/\\1,\\2/\nta"));

    private JobRows() {}

    static void measure(Harness harness, String locale) throws IOException, InterruptedException {
        String log = WebLog.in(harness).toString();
        double logarithms = 0;
        for (Job job : JOBS) {
            TimedCommand ours = harness.refsed(job.script(), log).inLocale(locale);
            TimedCommand theirs =
                    harness.gnuSed(job.script(), log).inLocale(locale).writingTo("expected");
            Harness.Times times = harness.inTurns(ours, theirs);
            ours.requireOutput(theirs.output());
            harness.table().add(locale + ": " + job.name(), times);
            logarithms += Math.log(times.ratio());
        }
        double mean = Math.exp(logarithms / JOBS.size());
        String target = locale.equals("C") ? harness.table().judge("2x", mean <= 2) : "";
        harness.table().add("**" + locale + ": refsed against GNU sed, geometric mean**", "", "", mean, target);
    }

    /** Another dialect against the POSIX one. The target allows 10% for the noise between two runs of one command. */
    static void inDialect(Harness harness, String dialect, String locale) throws IOException, InterruptedException {
        String log = WebLog.in(harness).toString();
        double logarithms = 0;
        for (Job job : JOBS) {
            TimedCommand other =
                    harness.refsed("--dialect", dialect, job.script(), log).inLocale(locale);
            TimedCommand posix =
                    harness.refsed(job.script(), log).inLocale(locale).writingTo("expected");
            logarithms += Math.log(harness.inTurns(other, posix).ratio());
            other.requireOutput(posix.output());
        }
        double mean = Math.exp(logarithms / JOBS.size());
        harness.table()
                .add(
                        locale + ": the `" + dialect + "` dialect against the POSIX one, geometric mean",
                        "",
                        "",
                        mean,
                        harness.table().judge("1.1x", mean <= 1.1));
    }
}
