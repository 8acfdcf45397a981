package org.sedspec.lint;

import java.util.Set;
import org.sedspec.grammar.diagnostic.Level;
import org.sedspec.grammar.diagnostic.ScriptIssue;

/** How much a finding weighs. */
public enum Severity {
    /** The command may fail, or do something else, on a sed that conforms. */
    ERROR,
    /** The text or custom settles it, or it takes a certain input or locale to matter. */
    WARNING;

    /** Open points that only the locale of a run brings about. */
    private static final Set<ScriptIssue> OF_THE_LOCALE =
            Set.of(ScriptIssue.RANGE_IN_LOCALE, ScriptIssue.EQUIVALENCE_IN_LOCALE);

    /** Open points of layout that GNU sed, BusyBox and toybox all take alike, and that most scripts have. */
    private static final Set<ScriptIssue> HARMLESS = Set.of(ScriptIssue.LABEL_SPACING, ScriptIssue.TRAILING_BLANKS);

    /** A backslash in or beside a list, where POSIX.1-2024 says what the earlier edition meant. */
    private static final Set<ScriptIssue> CLARIFIED = Set.of(
            ScriptIssue.ESCAPED_RIGHT_BRACKET,
            ScriptIssue.ESCAPED_DELIMITER_IN_BRACKET,
            ScriptIssue.NEWLINE_ESCAPE_IN_BRACKET);

    static Severity of(Level level) {
        return level == Level.OPEN || level == Level.ABSENT ? ERROR : WARNING;
    }

    static Severity of(ScriptIssue issue, Level level) {
        return OF_THE_LOCALE.contains(issue) || HARMLESS.contains(issue) || CLARIFIED.contains(issue)
                ? WARNING
                : of(level);
    }
}
