package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.sedspec.reports.results.ScenarioResult;

/** A run's failures as suspects, each failure in one. */
record Grouping(Spectrum spectrum, List<Suspect> suspects) {

    /** Fewer failures than this pervade nothing, however few the passes. */
    static final int FEWEST_PERVASIVE = 50;

    static Grouping of(
            List<ScenarioResult> failures, List<ScenarioResult> passes, Function<ScenarioResult, List<Clue>> clues) {
        Spectrum spectrum = new Spectrum(failures, passes, clues);
        Bits pervasive = pervasive(spectrum);
        if (pervasive.size() > 0) {
            List<ScenarioResult> nearly = new ArrayList<>(passes);
            Arrays.stream(pervasive.numbers()).forEach(failure -> nearly.add(failures.get(failure)));
            spectrum = new Spectrum(failures, nearly, clues);
        }
        List<Suspect> sifted =
                Sifting.of(spectrum, spectrum.everything().failures().without(pervasive));
        List<Suspect> suspects = new ArrayList<>(plain(spectrum, Kinship.join(spectrum, Joining.of(spectrum, sifted))));
        if (pervasive.size() > 0) {
            suspects.add(new Suspect(spectrum.everything(), pervasive));
        }
        return new Grouping(spectrum, suspects);
    }

    /**
     * The failures of a sed that gets one small thing wrong nearly everywhere, as the last newline or the status. They are
     * one cause, and since all else in them is right they count as passes in the search for the others.
     */
    private static Bits pervasive(Spectrum spectrum) {
        Set<Clue> small = Set.of(Manner.STATUS.clue(), Manner.NOISE.clue());
        return spectrum.failuresBy(clue -> clue.kind() == Clue.Kind.BLEMISH || small.contains(clue)).values().stream()
                .filter(alike -> alike.size()
                        >= Math.max(FEWEST_PERVASIVE, spectrum.everything().passed()))
                .max(Comparator.comparingInt(Bits::size))
                .orElse(spectrum.none());
    }

    /** Suspects that come to the same once their needless clues are gone are one. */
    private static Collection<Suspect> plain(Spectrum spectrum, List<Suspect> suspects) {
        Map<Object, Suspect> byClues = new LinkedHashMap<>();
        for (Suspect suspect : suspects) {
            Suspect plain =
                    suspect.isExplained() ? suspect.withFewerClues(spectrum).withConstruct(spectrum) : suspect;
            byClues.merge(
                    plain.isExplained() ? plain.reach().clues() : new Object(),
                    plain,
                    (one, other) -> one.with(one.members().or(other.members())));
        }
        return byClues.values();
    }
}
