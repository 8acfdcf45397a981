package org.sedspec.reports.ci;

import org.sedspec.features.Level;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.summary.Summary;
import org.sedspec.reports.summary.Tally;
import org.sedspec.reports.text.SafeText;

/**
 * What badge.svg says. It is green only if the gate passes with nothing failed, crashed or skipped, and amber if it passes
 * otherwise: a baseline excuses a failure, but does not make a sed conform.
 */
public record Badge(String label, String message, String colour, String description) {
    private static final int PADDING = 12;

    public static Badge of(Summary summary) {
        Run run = summary.run();
        Tally required = summary.tally(Level.REQUIRED);
        String message = required.passed() + "/" + required.judged() + " required"
                + (required.skipped() == 0 ? "" : ", " + required.skipped() + " skipped")
                + (run.stoppedEarly() == null ? "" : ", stopped early")
                + (run.shard() == null ? "" : ", shard " + run.shard().label());
        boolean spotless = run.gatedFailures().isEmpty()
                && summary.breakdowns().isEmpty()
                && required.skipped() == 0
                && required.judged() > 0;
        return new Badge(
                SafeText.line("sed " + run.profile()),
                message,
                !run.passed() ? "#c4302b" : spotless ? "#1a7f4b" : "#946200",
                summary.title() + ": " + summary.reason());
    }

    /** The width of the box round a text. The picture stretches the text to fit, so an estimate will do. */
    public static int width(String text) {
        return textWidth(text) + PADDING;
    }

    public static int textWidth(String text) {
        return text.length() * 31 / 5;
    }
}
