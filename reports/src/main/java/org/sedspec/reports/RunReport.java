package org.sedspec.reports;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sedspec.reports.json.ResultsWriter;
import org.sedspec.reports.results.Run;

/** The files that tell of one run. */
public final class RunReport {
    private RunReport() {}

    public static void write(Run run, OutputDirectory directory) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("results.json", ResultsWriter.toJson(run));
        directory.write(files);
    }
}
