package org.sedspec.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sedspec.conformance.run.Assessment;
import org.sedspec.features.Catalog;
import org.sedspec.reports.OutputDirectory;
import org.sedspec.reports.SpecificationSite;
import org.sedspec.reports.browser.Browser;
import org.sedspec.reports.spec.PublishedRuns;
import org.sedspec.reports.spec.Site;
import org.sedspec.reports.spec.Tracer;

/** Drives play.html, on a site that is built once for all the tests. */
final class PlayPage {
    static final Catalog CATALOG = Catalog.builtIn();
    static final String ENDED = "'status' in document.getElementById('output').dataset";
    static final Path SITE = buildSite();
    static final Path PAGE = SITE.resolve("play.html");

    private PlayPage() {}

    private static Path buildSite() {
        try {
            Path directory = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "site");
            Optional<String> engine = Optional.of(Files.readString(Path.of("target/engine.js")));
            Site site =
                    new Site(CATALOG, List.of(), PublishedRuns.NONE, Tracer.NONE, Assessment.suiteVersion(), engine);
            SpecificationSite.write(site, OutputDirectory.open(directory));
            return directory;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void open(Browser browser, String state) {
        browser.open(SITE.resolve("site.css"), "");
        browser.open(PAGE, "#" + state);
        browser.await(ENDED);
    }

    static String text(Browser browser, String id) {
        return browser.find("#" + id).getDomProperty("textContent");
    }

    static String marks(Browser browser, String id) {
        return (String) browser.script(
                "return [...document.querySelectorAll('#" + id + " mark')].map((mark) => mark.textContent).join()");
    }

    static String status(Browser browser) {
        return browser.find("#output").getDomAttribute("data-status");
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
