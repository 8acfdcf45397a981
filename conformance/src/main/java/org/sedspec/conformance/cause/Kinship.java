package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The last pass of grouping: failures that nothing explains go together only if they are near twins that failed alike. */
final class Kinship {

    /** The least share of their clues that twins have in common, a rare clue weighing more. */
    private static final double TWINS = 0.5;

    /** The same for failures of one narrow clause, or with one diagnostic. */
    private static final double SIBLINGS = 0.25;

    /** A clause with more scenarios than this tests many things. */
    private static final int NARROW = 12;

    /** Where more passes are as like them as they are like each other, the likeness explains nothing. */
    private static final int MOST_LOOKALIKES = 2;

    private final Spectrum spectrum;
    private final Set<Clue> narrowClauses = new HashSet<>();
    private final Map<Clue, Double> weights = new HashMap<>();
    private final Map<Integer, Set<Clue>> strays = new LinkedHashMap<>();

    private Kinship(Spectrum spectrum) {
        this.spectrum = spectrum;
    }

    static List<Suspect> join(Spectrum spectrum, List<Suspect> suspects) {
        Kinship kinship = new Kinship(spectrum);
        List<Suspect> joined = new ArrayList<>();
        Bits alone = spectrum.none();
        for (Suspect suspect : suspects) {
            if (suspect.isExplained() || suspect.members().size() > 1) {
                joined.add(suspect);
            } else {
                alone = alone.or(suspect.members());
            }
        }
        kinship.describe(alone);
        Map<Integer, Bits> families = new LinkedHashMap<>();
        for (int stray : alone.numbers()) {
            int first = families.keySet().stream()
                    .filter(other -> kinship.areKin(stray, other))
                    .findFirst()
                    .orElse(stray);
            families.merge(first, spectrum.only(stray), Bits::or);
        }
        families.values().forEach(family -> joined.add(new Suspect(spectrum.everything(), family)));
        return joined;
    }

    private void describe(Bits alone) {
        double all = (double) spectrum.failures().size() + spectrum.everything().passed();
        for (Spectrum.Reach reach : spectrum.ofScenarios()) {
            int scenarios = reach.failures().size() + reach.passed();
            weights.put(reach.clues().get(0), StrictMath.log(all / scenarios));
            if (scenarios <= NARROW) {
                narrowClauses.add(reach.clues().get(0));
            }
        }
        Map<Clue, Bits> clues = spectrum.failuresBy(clue -> true);
        for (int stray : alone.numbers()) {
            Set<Clue> own = new LinkedHashSet<>();
            clues.forEach((clue, failures) -> {
                if (failures.has(stray)) {
                    own.add(clue);
                }
            });
            strays.put(stray, own);
        }
    }

    private boolean areKin(int one, int other) {
        Set<Clue> theirs = strays.getOrDefault(other, Set.of());
        double shared = 0;
        double either = 0;
        Set<Clue.Kind> alike = EnumSet.noneOf(Clue.Kind.class);
        for (Clue clue : strays.getOrDefault(one, Set.of())) {
            if (theirs.contains(clue)) {
                shared += weights.getOrDefault(clue, 0.0);
                if (clue.kind() != Clue.Kind.TESTED || narrowClauses.contains(clue)) {
                    alike.add(clue.kind());
                }
            } else {
                either += weights.getOrDefault(clue, 0.0);
            }
        }
        for (Clue clue : theirs) {
            either += weights.getOrDefault(clue, 0.0);
        }
        boolean siblings = alike.contains(Clue.Kind.TESTED) || alike.contains(Clue.Kind.DIAGNOSTIC);
        return alike.contains(Clue.Kind.MANNER)
                && shared >= (siblings ? SIBLINGS : TWINS) * either
                && lookalikes(one, other) <= MOST_LOOKALIKES;
    }

    /** How many passes have all the clues that the two have in common. */
    private int lookalikes(int one, int other) {
        Bits passes = spectrum.everything().passes();
        for (Spectrum.Reach reach : spectrum.ofScenarios()) {
            if (reach.failures().has(one) && reach.failures().has(other)) {
                passes = passes.and(reach.passes());
            }
        }
        return passes.size();
    }
}
