package org.sedspec.reports;

import java.util.List;
import java.util.Map;
import org.sedspec.reports.ci.HeadlineTable;
import org.sedspec.reports.compare.Comparison;
import org.sedspec.reports.page.Templates;
import org.sedspec.reports.results.Run;

/** The files that compare several runs: the matrix as a page, and its headline table as Markdown. */
public final class ComparisonReport {
    private ComparisonReport() {}

    public static void write(List<Run> runs, OutputDirectory directory) {
        Comparison comparison = new Comparison(runs);
        directory.write(Map.of(
                "index.html", Templates.render("compare/page", comparison),
                "summary.md", HeadlineTable.of(comparison)));
    }
}
