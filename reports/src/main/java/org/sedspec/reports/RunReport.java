package org.sedspec.reports;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.sedspec.reports.ci.Badge;
import org.sedspec.reports.ci.JobSummary;
import org.sedspec.reports.ci.TestSuite;
import org.sedspec.reports.json.ResultsWriter;
import org.sedspec.reports.page.Templates;
import org.sedspec.reports.results.OutputTrimmer;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.summary.Summary;

/** Writes the report files of one run. */
public final class RunReport {
    public static final String RESULTS_FILE = "results.json";

    private RunReport() {}

    public static void write(Run whole, OutputDirectory directory) {
        Run run = OutputTrimmer.of(whole);
        // The files are rendered in parallel, since the seds have finished and the cores are idle.
        CompletableFuture<String> json = CompletableFuture.supplyAsync(() -> ResultsWriter.toJson(run));
        Map<String, String> files = views(run);
        files.put(RESULTS_FILE, json.join());
        directory.write(files);
    }

    /** All but results.json, for a directory that has it already. */
    public static void writeViews(Run run, OutputDirectory directory) {
        directory.write(views(OutputTrimmer.of(run)));
    }

    private static Map<String, String> views(Run run) {
        Summary summary = new Summary(run);
        Map<String, String> files = new LinkedHashMap<>();
        files.put("index.html", Templates.render("report/page", summary));
        files.put("junit.xml", Templates.render("ci/junit", TestSuite.allOf(summary)));
        files.put("summary.md", JobSummary.of(summary));
        files.put("badge.svg", Templates.render("ci/badge", Badge.of(summary)));
        return files;
    }
}
