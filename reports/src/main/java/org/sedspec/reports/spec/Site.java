package org.sedspec.reports.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.Catalog;
import org.sedspec.features.Clause;
import org.sedspec.features.Level;
import org.sedspec.features.Paragraph;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.Source;
import org.sedspec.reports.results.Excerpt;
import org.sedspec.reports.text.ExcerptLines;
import org.sedspec.reports.text.Line;

/** All that the pages of the specification are made from. */
public final class Site {
    private static final int MOST_TRACE_LINES = 80;

    private final Catalog catalog;
    private final List<Chapter> chapters;
    private final Traceability traceability;
    private final PublishedRuns published;
    private final Tracer tracer;
    private final String version;
    private final Optional<String> engine;
    private final Map<String, String> links = new HashMap<>();
    private final Map<String, ClauseShare> shares = new HashMap<>();

    /** The model of one chapter's page. */
    public record ChapterPage(Site site, Chapter chapter) {}

    /** @param paragraphs the inventory of the texts; with none, the site has no traceability table */
    public Site(Catalog catalog, List<Paragraph> paragraphs, PublishedRuns published, Tracer tracer, String version) {
        this(catalog, paragraphs, published, tracer, version, Optional.empty());
    }

    /** @param engine the reference compiled to JavaScript; with none, the site has no playground */
    public Site(
            Catalog catalog,
            List<Paragraph> paragraphs,
            PublishedRuns published,
            Tracer tracer,
            String version,
            Optional<String> engine) {
        this.engine = engine;
        this.catalog = catalog;
        this.chapters = Chapter.allOf(catalog);
        this.traceability = Traceability.of(catalog, paragraphs);
        this.published = published;
        this.tracer = tracer;
        this.version = version;
        for (Chapter chapter : chapters) {
            chapter.clauses().forEach(clause -> links.put(clause.id(), chapter.file() + "#" + clause.id()));
        }
    }

    /** Gives the site the share of real commands for each clause, by its id. */
    public Site withShares(Map<String, ClauseShare> byClause) {
        shares.putAll(byClause);
        return this;
    }

    public Optional<ClauseShare> share(Clause clause) {
        return Optional.ofNullable(shares.get(clause.id()));
    }

    public List<Chapter> chapters() {
        return chapters;
    }

    public Traceability traceability() {
        return traceability;
    }

    public boolean isTraced() {
        return !traceability.texts().isEmpty();
    }

    public List<Profile> profiles() {
        return catalog.profiles();
    }

    public PublishedRuns published() {
        return published;
    }

    public Optional<String> engine() {
        return engine;
    }

    public String version() {
        return version;
    }

    public String link(Clause clause) {
        return Objects.requireNonNull(links.get(clause.id()));
    }

    /** The paragraph's row in the traceability table, if the site has one. */
    public @Nullable String link(Source source) {
        return isTraced() ? "traceability.html#" + Traceability.anchor(source) : null;
    }

    /** The page that compares the published seds under a profile. */
    public static String comparisonFile(Profile profile) {
        return "seds-" + profile.id() + ".html";
    }

    /** The clauses that a run can judge or observe. */
    public long clauses(Profile profile, Level level) {
        return catalog.clauses(profile).stream()
                .filter(clause ->
                        clause.level(profile) == level && clause.untestable().isEmpty())
                .count();
    }

    public long untestable(Profile profile) {
        return catalog.clauses(profile).stream()
                .filter(clause -> clause.untestable().isPresent())
                .count();
    }

    public long scenarios(Profile profile) {
        return catalog.scenarios().stream()
                .filter(scenario -> scenario.profiles().contains(profile))
                .count();
    }

    /** The reference's trace under the first profile that has the scenario; no lines if there is none. */
    public List<Line> trace(Scenario scenario) {
        return scenario.profiles().stream()
                .sorted()
                .findFirst()
                .flatMap(profile -> tracer.trace(scenario, profile))
                .map(trace -> ExcerptLines.of(new Excerpt(trace, false), MOST_TRACE_LINES))
                .orElse(List.of());
    }
}
