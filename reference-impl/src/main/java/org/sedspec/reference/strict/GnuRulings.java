package org.sedspec.reference.strict;

import org.sedspec.grammar.diagnostic.Reliance;

/** The points on which GNU's manual has a clause of its own. */
final class GnuRulings {
    private GnuRulings() {}

    static Ruling on(Reliance reliance, Ruling inherited) {
        return inherited;
    }

    static Ruling on(RunReliance reliance, Ruling inherited) {
        return inherited;
    }
}
