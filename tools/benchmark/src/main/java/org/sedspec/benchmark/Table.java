package org.sedspec.benchmark;

import java.io.PrintStream;
import java.util.Locale;

/** Prints the results in Markdown, each row as soon as it is known. */
final class Table {
    private final PrintStream out;
    private boolean allMet = true;

    Table(PrintStream out) {
        this.out = out;
    }

    void start(String setting) {
        out.println(setting);
        out.println();
        out.println("| Measure | Measured | Against | Ratio | Target |");
        out.println("|---|--:|--:|--:|---|");
    }

    /** A row with no target of its own. */
    void add(String measure, Harness.Times times) {
        add(measure, times, "");
    }

    void add(String measure, Harness.Times times, double highestRatio) {
        add(
                measure,
                times,
                judge(String.valueOf(highestRatio).replaceFirst("\\.0$", "") + "x", times.ratio() <= highestRatio));
    }

    void add(String measure, String measured, String against, double ratio, String target) {
        out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %.2fx | %s |%n",
                measure.replace("|", "\\|"),
                measured,
                against,
                ratio,
                target);
    }

    /** The last cell of a row that has a target. */
    String judge(String target, boolean met) {
        allMet &= met;
        return target + (met ? ": met" : ": **missed**");
    }

    boolean allMet() {
        return allMet;
    }

    private void add(String measure, Harness.Times times, String target) {
        add(measure, seconds(times.first()), seconds(times.second()), times.ratio(), target);
    }

    private static String seconds(double seconds) {
        return String.format(Locale.ROOT, seconds < 1 ? "%.3f s" : "%.2f s", seconds);
    }
}
