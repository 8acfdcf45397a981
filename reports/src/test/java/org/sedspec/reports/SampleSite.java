package org.sedspec.reports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sedspec.features.Catalog;
import org.sedspec.features.Level;
import org.sedspec.features.Paragraph;
import org.sedspec.features.Profile;
import org.sedspec.features.Source;
import org.sedspec.reports.spec.PublishedRuns;
import org.sedspec.reports.spec.Site;
import org.sedspec.reports.spec.Tracer;

/** The small catalog in the test resources, with results, an inventory and a tracer to go with it. */
public final class SampleSite {
    public static final Path RESOURCES = Path.of("src/test/resources");
    public static final Catalog CATALOG = Catalog.read(RESOURCES.resolve("features"));
    public static final String CLAUSE = "append-next.end-of-input";
    public static final String ODD_LINE = CLAUSE + "/an-odd-last-line-is-lost";
    public static final Tracer TRACER =
            (scenario, profile) -> Optional.of("cycle 1 <b> under " + profile + "\033 «LF» [input.no-newline]\n");
    public static final PublishedRuns PUBLISHED = PublishedRuns.of(List.of(
            new Samples("good")
                    .pass(ODD_LINE)
                    .observe("input.no-newline/last-line", "refused")
                    .run(),
            new Samples("bad")
                    .fail(ODD_LINE, Level.REQUIRED)
                    .observe("input.no-newline/last-line", "the newline stays missing")
                    .run()));

    private SampleSite() {}

    public static Site site() {
        List<Paragraph> paragraphs = List.of(
                new Paragraph(new Source(Profile.POSIX_2017, "sed N", 1), "lead-in", Optional.of("Asks nothing.")),
                new Paragraph(new Source(Profile.POSIX_2017, "sed N", 2), "no next line", Optional.empty()));
        return new Site(CATALOG, paragraphs, PUBLISHED, TRACER, "0.1.0");
    }
}
