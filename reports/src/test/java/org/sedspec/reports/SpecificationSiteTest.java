package org.sedspec.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.features.Catalog;
import org.sedspec.features.Clause;
import org.sedspec.features.Paragraph;
import org.sedspec.features.Scenario;
import org.sedspec.reports.page.Assets;
import org.sedspec.reports.spec.GrammarFile;
import org.sedspec.reports.spec.PublishedRuns;
import org.sedspec.reports.spec.Site;
import org.sedspec.reports.spec.Traceability;
import org.sedspec.reports.spec.Tracer;

/** The site of the real catalog, built from what the jars hold. */
class SpecificationSiteTest {
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final Map<String, String> FILES = new HashMap<>();
    private static final Map<String, Set<String>> ANCHORS = new HashMap<>();

    @BeforeAll
    static void build(@TempDir Path out) throws IOException {
        Site site = new Site(CATALOG, Paragraph.all(), PublishedRuns.bundled(), Tracer.NONE, "0.1.0");
        SpecificationSite.write(site, OutputDirectory.open(out));
        for (String name : out.toFile().list()) {
            FILES.put(name, Files.readString(out.resolve(name)));
            ANCHORS.put(name, Set.copyOf(attributes("id", FILES.get(name))));
        }
    }

    private static List<String> attributes(String name, String html) {
        return Pattern.compile("<[a-z][^<>]* (?:" + name + ")=\"([^\"]*)\"")
                .matcher(html)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void everyClauseScenarioAndParagraphIsThere() {
        List<String> missing = new ArrayList<>();
        CATALOG.clauses().stream().map(Clause::id).forEach(missing::add);
        CATALOG.scenarios().stream().map(Scenario::id).forEach(missing::add);
        Paragraph.all().forEach(paragraph -> missing.add(Traceability.anchor(paragraph.source())));
        ANCHORS.forEach((file, anchors) -> missing.removeIf(id -> !file.startsWith("seds-") && anchors.contains(id)));
        assertThat(missing).isEmpty();
    }

    @Test
    void everyLinkLeadsSomewhereInTheSite() {
        List<String> broken = new ArrayList<>();
        FILES.forEach((file, html) -> {
            for (String link : attributes("href|src", html)) {
                String[] parts = link.split("#", 2);
                Set<String> anchors = ANCHORS.get(parts[0].isEmpty() ? file : parts[0]);
                boolean found = anchors != null && (parts.length == 1 || anchors.contains(parts[1]));
                if (!found && !link.equals("data:,")) {
                    broken.add(file + " -> " + link);
                }
            }
        });
        assertThat(broken).isEmpty();
    }

    @Test
    void theGrammarsAreShownWhole() throws IOException {
        Path sources = Path.of("../grammar/src/main/antlr4");
        List<GrammarFile> shown = GrammarFile.bundled();
        try (var files = Files.walk(sources)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".g4")))
                    .containsExactlyInAnyOrderElementsOf(
                            shown.stream().map(GrammarFile::name).toList());
        }
        for (GrammarFile file : shown) {
            assertThat(file.spans().stream().map(GrammarFile.Span::text).collect(Collectors.joining()))
                    .isEqualTo(Assets.text("grammar/" + file.name()));
            assertThat(file.spans()).anyMatch(span -> span.kind() == GrammarFile.Kind.REFERENCE);
        }
    }
}
