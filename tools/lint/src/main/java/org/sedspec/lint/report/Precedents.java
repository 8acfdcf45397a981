package org.sedspec.lint.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Trial;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.lint.LintFinding;
import org.sedspec.lint.Linter;
import org.sedspec.lint.ScriptStore;
import org.sedspec.portability.TargetProfile;
import org.sedspec.reports.compare.Row;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.spec.PublishedRuns;

/** For a finding, the scenario of its clause that has the same finding, and what the published seds did on it. */
public final class Precedents {
    /**
     * One scenario as the seds ran it.
     *
     * @param seds by what they did
     */
    public record Precedent(String scenario, Map<String, List<String>> seds) {}

    private record Candidate(Scenario scenario, int likeness) {}

    private final TargetProfile standard;
    private final Supplier<PublishedRuns> source;
    private final Map<List<Object>, Optional<Precedent>> known = new HashMap<>();

    // Both take a while to read, and a clean script needs neither.
    private @Nullable PublishedRuns published;
    private @Nullable Catalog catalog;

    public Precedents(TargetProfile standard, Supplier<PublishedRuns> source) {
        this.standard = standard;
        this.source = source;
    }

    public Optional<Precedent> of(LintFinding finding) {
        return known.computeIfAbsent(List.of(finding.kind(), finding.text()), key -> find(finding));
    }

    private Optional<Precedent> find(LintFinding finding) {
        if (published == null || catalog == null) {
            published = source.get();
            catalog = Catalog.builtIn();
        }
        List<Map.Entry<Profile, Row>> rows =
                new ArrayList<>(published.on(finding.ruling().clause()).entrySet());
        rows.sort(Comparator.comparing(row -> !row.getKey().id().equals(standard.profile())));
        return catalog.clause(finding.ruling().clause()).stream()
                .flatMap(clause -> clause.scenarios().stream())
                .map(scenario -> new Candidate(scenario, likeness(scenario, finding)))
                .filter(candidate -> candidate.likeness() > 0)
                .flatMap(candidate -> rows.stream()
                        .map(row -> precedent(candidate.scenario().id(), row.getValue()))
                        .filter(precedent -> !precedent.seds().isEmpty())
                        .limit(1)
                        .map(precedent -> Map.entry(precedent, candidate.likeness())))
                .max(Comparator.<Map.Entry<Precedent, Integer>>comparingInt(Map.Entry::getValue)
                        .thenComparing(entry -> entry.getKey().seds().size() > 1))
                .map(Map.Entry::getKey);
    }

    /** Two if the scenario has this very finding, one if it has the same kind in another spelling. */
    private int likeness(Scenario scenario, LintFinding finding) {
        Linter linter = linter(scenario.trial(), standard);
        int likeness = 0;
        for (LintFinding own : linter.findings(linter.read(words(scenario.trial())))) {
            if (own.kind() == finding.kind()
                    && own.ruling().description().equals(finding.ruling().description())) {
                boolean sameEscape = !finding.text().startsWith("\\")
                        || own.text()
                                .regionMatches(
                                        0,
                                        finding.text(),
                                        0,
                                        Math.min(2, finding.text().length()));
                likeness = Math.max(likeness, own.text().equals(finding.text()) ? 2 : sameEscape ? 1 : 0);
            }
        }
        return likeness;
    }

    /** A linter that sees the files of a scenario. */
    public static Linter linter(Trial trial, TargetProfile standard) {
        Map<String, String> files = new HashMap<>();
        trial.files().forEach(file -> files.put(text(file.name()), text(file.content())));
        return new Linter(standard, List.of(), ScriptStore.of(files));
    }

    public static List<String> words(Trial trial) {
        return trial.call().arguments().stream().map(Precedents::text).toList();
    }

    private static String text(Bytes bytes) {
        return Encoding.UTF_8.decode(bytes.toArray());
    }

    /** The reference is left out: it is nobody's other machine. */
    private static Precedent precedent(String scenario, Row row) {
        Map<String, List<String>> seds = new LinkedHashMap<>();
        row.findings()
                .forEach((sed, clause) -> clause.scenarios().stream()
                        .filter(result -> result.id().equals(scenario) && !sed.startsWith("refsed"))
                        .flatMap(result -> behaviour(result).stream())
                        .forEach(behaviour -> seds.computeIfAbsent(behaviour, any -> new ArrayList<>())
                                .add(sed)));
        return new Precedent(scenario, seds);
    }

    private static Optional<String> behaviour(ScenarioResult result) {
        return switch (result.outcome()) {
            case PASS -> Optional.of("as the clause says");
            case FAIL -> Optional.of("otherwise");
            case OBSERVED -> Optional.of(Optional.ofNullable(result.behaviour()).orElse("something else"));
            default -> Optional.empty();
        };
    }
}
