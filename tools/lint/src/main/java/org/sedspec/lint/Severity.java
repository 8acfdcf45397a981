package org.sedspec.lint;

import java.util.Set;
import org.sedspec.grammar.diagnostic.Reliance;
import org.sedspec.grammar.diagnostic.Standing;

/** How much a finding weighs. */
public enum Severity {
    /** The command may fail, or do something else, on a sed that conforms. */
    ERROR,
    /** The text or custom settles it, or it takes a certain input or locale to matter. */
    WARNING;

    /** Open points that only the locale of a run brings about. */
    private static final Set<Reliance> OF_THE_LOCALE = Set.of(Reliance.RANGE_IN_LOCALE, Reliance.EQUIVALENCE_IN_LOCALE);

    /** Open points of layout that GNU sed, BusyBox and toybox all take alike, and that most scripts have. */
    private static final Set<Reliance> HARMLESS = Set.of(Reliance.LABEL_SPACING, Reliance.TRAILING_BLANKS);

    /** A backslash in or beside a list, where POSIX.1-2024 says what the earlier edition meant. */
    private static final Set<Reliance> CLARIFIED = Set.of(
            Reliance.ESCAPED_RIGHT_BRACKET, Reliance.ESCAPED_DELIMITER_IN_BRACKET, Reliance.NEWLINE_ESCAPE_IN_BRACKET);

    static Severity of(Standing standing) {
        return standing == Standing.OPEN || standing == Standing.ABSENT ? ERROR : WARNING;
    }

    static Severity of(Reliance reliance, Standing standing) {
        return OF_THE_LOCALE.contains(reliance) || HARMLESS.contains(reliance) || CLARIFIED.contains(reliance)
                ? WARNING
                : of(standing);
    }
}
