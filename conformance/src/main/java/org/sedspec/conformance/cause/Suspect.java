package org.sedspec.conformance.cause;

import java.util.Comparator;
import java.util.List;

/**
 * Failures, with the clues that are held to explain them.
 *
 * @param reach that of everything, with no clue, if they have only a symptom in common or there is just one
 */
record Suspect(Spectrum.Reach reach, Bits members) {

    /** The share of the passes that have a rare clue, at most. */
    private static final double RARE = 0.08;

    /** Fewer failures may share a common clue by chance. */
    private static final int MANY = 9;

    private static final double NEARLY = 0.8;

    boolean isExplained() {
        return !reach.clues().isEmpty();
    }

    /** The share of the scenarios with these clues that fail. Those which another suspect accounts for say nothing. */
    double rate() {
        int failed = members.overlap(reach.failures());
        return failed == 0 ? 0 : (double) failed / (failed + reach.passed());
    }

    Suspect with(Bits others) {
        return new Suspect(reach, others);
    }

    /** The rarest clue leads. One other is kept if the first says little without it, and it is no accident. */
    Suspect withFewerClues(Spectrum spectrum) {
        List<Spectrum.Reach> parts = reach.clues().stream()
                .map(spectrum::reach)
                .sorted(Comparator.comparingInt(Spectrum.Reach::passed))
                .toList();
        Suspect plain = new Suspect(parts.get(0), members);
        for (Spectrum.Reach part : parts.subList(1, parts.size())) {
            if (plain.rate() < rate() / 2
                    && (members.size() >= MANY
                            || part.passed() < RARE * spectrum.everything().passed())) {
                return new Suspect(plain.reach.and(part), members);
            }
        }
        return plain;
    }

    /** A construct makes a better title than a clause or a note, so one takes their place if it explains nearly as well. */
    Suspect withConstruct(Spectrum spectrum) {
        if (reach.clues().stream().noneMatch(clue -> clue.isClause() || clue.kind() == Clue.Kind.NOTED)) {
            return this;
        }
        return spectrum.ofScenarios().stream()
                .filter(other -> other.clues().get(0).isConstruct()
                        && other.failures().overlap(members) >= NEARLY * members.size())
                .map(other -> new Suspect(other, members))
                .filter(other -> other.rate() >= NEARLY * rate())
                .max(Comparator.comparingDouble(Suspect::rate))
                .orElse(this);
    }
}
