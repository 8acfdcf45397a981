package org.sedspec.reports.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sedspec.features.Level;
import org.sedspec.reports.results.ClauseResult;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.summary.Area;
import org.sedspec.reports.summary.ExtensionScore;
import org.sedspec.reports.summary.JudgedClause;
import org.sedspec.reports.summary.Summary;

/** Runs as the columns of a matrix whose rows are the clauses that any of them has. */
public final class Comparison {
    private final List<Summary> summaries;
    private final List<String> names;
    private final Map<String, Row> rows = new LinkedHashMap<>();

    public Comparison(List<Run> runs) {
        summaries = runs.stream().map(Summary::new).toList();
        names = distinctNames(runs);
        Map<String, Map<String, JudgedClause>> byClause = new LinkedHashMap<>();
        for (int column = 0; column < names.size(); column++) {
            for (JudgedClause finding : summaries.get(column).findings()) {
                byClause.computeIfAbsent(finding.clause().id(), id -> new LinkedHashMap<>())
                        .put(names.get(column), finding);
            }
        }
        byClause.forEach((id, findings) -> rows.put(id, new Row(findings)));
    }

    /** Runs that share a name are told apart by their profile, else by their version, else by a number. */
    private static List<String> distinctNames(List<Run> runs) {
        boolean oneProfile = runs.stream().map(Run::profile).distinct().count() == 1;
        List<String> plain = runs.stream()
                .map(run -> run.subject().name() + (oneProfile ? "" : " (" + run.profile() + ")"))
                .toList();
        List<String> names = new ArrayList<>();
        for (Run run : runs) {
            String name = plain.get(names.size());
            String version = run.subject().version();
            String wanted = Collections.frequency(plain, name) > 1 && !version.isEmpty() ? name + ", " + version : name;
            String free = wanted;
            for (int number = 2; names.contains(free); number++) {
                free = wanted + " #" + number;
            }
            names.add(free);
        }
        return List.copyOf(names);
    }

    /** The columns' headings; no two are the same. */
    public List<String> names() {
        return names;
    }

    public List<Summary> summaries() {
        return summaries;
    }

    public List<String> profiles() {
        return summaries.stream().map(each -> each.run().profile()).distinct().toList();
    }

    public List<String> suiteVersions() {
        return summaries.stream()
                .map(each -> each.run().suiteVersion())
                .distinct()
                .toList();
    }

    /** For each extension that some run has, the scores by the sed's name. */
    public Map<ClauseResult.Part, Map<String, ExtensionScore>> extensions() {
        Map<ClauseResult.Part, Map<String, ExtensionScore>> all = new LinkedHashMap<>();
        for (int column = 0; column < names.size(); column++) {
            for (ExtensionScore score : summaries.get(column).extensions()) {
                all.computeIfAbsent(score.extension(), key -> new LinkedHashMap<>())
                        .put(names.get(column), score);
            }
        }
        return all;
    }

    /** The columns whose runs have extensions. */
    public List<String> namesWithExtensions() {
        Set<String> having = new HashSet<>();
        extensions().values().forEach(scores -> having.addAll(scores.keySet()));
        return names.stream().filter(having::contains).toList();
    }

    /** The row of one clause, if any run has it. */
    public Optional<Row> row(String clause) {
        return Optional.ofNullable(rows.get(clause));
    }

    /** The rows that some run judges, by chapter. */
    public Map<String, List<Row>> judged() {
        return byArea(rows.values().stream()
                .filter(row -> !row.levels().equals(List.of(Level.OPEN)))
                .toList());
    }

    /** The rows that some run observes, by chapter. */
    public Map<String, List<Row>> open() {
        return byArea(
                rows.values().stream().filter(row -> !row.points().isEmpty()).toList());
    }

    private static Map<String, List<Row>> byArea(List<Row> rows) {
        Map<String, List<Row>> areas = new LinkedHashMap<>();
        rows.forEach(row -> areas.computeIfAbsent(Area.nameOf(row.clause()), name -> new ArrayList<>())
                .add(row));
        return areas;
    }
}
