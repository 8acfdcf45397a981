package org.sedspec.lint;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.outline.Span;

/** The clauses that the user has silenced, by an option or by a comment such as {@code # sedspec skip=label.*}. */
public record SkippedClauses(List<String> patterns) {
    private static final String DIRECTIVE = "sedspec skip=";

    /** With those that the script's comments name. They hold for the whole script. */
    SkippedClauses and(Outline script) {
        List<String> all = new ArrayList<>(patterns);
        script.root()
                .all(Span.Kind.COMMENT)
                .map(comment -> comment.text().substring(1).strip())
                .filter(comment -> comment.startsWith(DIRECTIVE))
                .forEach(comment -> all.addAll(List.of(
                        comment.substring(DIRECTIVE.length()).split(" ", -1)[0].split(",", -1))));
        return new SkippedClauses(all);
    }

    /** A script that does not parse cannot be judged, so that finding always stays. */
    boolean silences(LintFinding finding) {
        return !finding.isSyntaxError() && covers(finding.ruling().clause());
    }

    public boolean covers(String clause) {
        return patterns.stream().anyMatch(pattern -> matches(pattern, clause));
    }

    static boolean matches(String pattern, String clause) {
        return pattern.endsWith("*")
                ? clause.startsWith(pattern.substring(0, pattern.length() - 1))
                : clause.equals(pattern);
    }
}
