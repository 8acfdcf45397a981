package org.sedspec.lint;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.diagnostic.ErrorKind;

/** The clauses that the user has silenced, by an option or by a comment such as {@code # sedspec skip=label.*}. */
record Skips(List<String> patterns) {
    private static final String DIRECTIVE = "sedspec skip=";

    /** With those that the script's comment lines name. They hold for the whole script. */
    Skips and(String script) {
        List<String> all = new ArrayList<>(patterns);
        for (String line : script.split("\n", -1)) {
            String comment =
                    line.strip().startsWith("#") ? line.strip().substring(1).strip() : "";
            if (comment.startsWith(DIRECTIVE)) {
                all.addAll(List.of(
                        comment.substring(DIRECTIVE.length()).split(" ", -1)[0].split(",", -1)));
            }
        }
        return new Skips(all);
    }

    /** A script that does not parse cannot be judged, so that finding always stays. */
    boolean silences(LintFinding finding) {
        return !(finding.kind() instanceof ErrorKind)
                && patterns.stream()
                        .anyMatch(pattern -> matches(pattern, finding.ruling().clause()));
    }

    static boolean matches(String pattern, String clause) {
        return pattern.endsWith("*")
                ? clause.startsWith(pattern.substring(0, pattern.length() - 1))
                : clause.equals(pattern);
    }
}
