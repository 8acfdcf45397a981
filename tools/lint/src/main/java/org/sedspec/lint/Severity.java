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
    static final Set<Reliance> OF_THE_LOCALE = Set.of(Reliance.RANGE_IN_LOCALE, Reliance.EQUIVALENCE_IN_LOCALE);

    /** Open points of spelling that GNU sed, BusyBox and toybox all take alike, and that most scripts have. */
    static final Set<Reliance> HARMLESS =
            Set.of(Reliance.LABEL_SPACING, Reliance.TRAILING_BLANKS, Reliance.ESCAPED_RIGHT_BRACKET);

    static Severity of(Standing standing) {
        return standing == Standing.OPEN || standing == Standing.ABSENT ? ERROR : WARNING;
    }

    static Severity of(Reliance reliance, Standing standing) {
        return OF_THE_LOCALE.contains(reliance) || HARMLESS.contains(reliance) ? WARNING : of(standing);
    }
}
