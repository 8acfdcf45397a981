package org.sedspec.reports.summary;

import java.util.List;
import org.sedspec.features.Level;
import org.sedspec.reports.results.ClauseResult;

/** The findings of one chapter. */
public record Area(String name, List<JudgedClause> findings) {

    public static String nameOf(ClauseResult clause) {
        return clause.area().isEmpty() ? "Clauses" : clause.area();
    }

    public List<ClauseResult> clauses(Level level) {
        return findings.stream()
                .map(JudgedClause::clause)
                .filter(clause -> clause.level() == level)
                .toList();
    }

    public Tally tally(Level level) {
        return Tally.of(level, clauses(level));
    }
}
