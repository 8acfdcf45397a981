package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.conformance.cause.Spectrum.Reach;

/**
 * The first pass of grouping. Again and again it takes the few clues that best tell the remaining failures of one
 * symptom from the passes, and sets those failures aside.
 */
final class Sifting {

    private static final int MOST_CLUES = 3;
    private static final int BEAM = 5;

    /** Clues under which a smaller share fails explain nothing. */
    private static final double LEAST_RATE = 0.3;

    /** Passes imagined outside every clue, so that a narrow run with hardly any still has something to tell apart. */
    private static final int UNSEEN_PASSES = 20;

    private record Lead(Reach reach, Bits members, double gain) {
        double rate() {
            return new Suspect(reach, members).rate();
        }

        /** A sure lead goes before a vague one that gains as much, which might take failures of several faults. */
        double merit() {
            return gain * rate() * rate();
        }
    }

    private final Spectrum spectrum;

    private Sifting(Spectrum spectrum) {
        this.spectrum = spectrum;
    }

    /** Each of the failures is in one suspect; those that nothing explains are alone. */
    static List<Suspect> of(Spectrum spectrum, Bits failed) {
        Sifting sifting = new Sifting(spectrum);
        List<Suspect> suspects = new ArrayList<>();
        Bits left = failed;
        Map<Clue, Bits> symptoms = spectrum.failuresBy(Clue::isSymptom);
        Map<Clue, Optional<Lead>> leads = new HashMap<>();
        while (true) {
            Lead best = null;
            for (Map.Entry<Clue, Bits> symptom : symptoms.entrySet()) {
                Bits pool = symptom.getValue().and(left);
                Lead lead = leads.computeIfAbsent(symptom.getKey(), key -> sifting.best(pool))
                        .orElse(null);
                best = lead != null && (best == null || lead.merit() > best.merit()) ? lead : best;
            }
            if (best == null) {
                break;
            }
            Bits taken = best.members;
            suspects.add(new Suspect(best.reach, taken));
            left = left.without(taken);
            symptoms.forEach((symptom, failures) -> {
                if (failures.overlap(taken) > 0) {
                    leads.remove(symptom);
                }
            });
        }
        for (int failure : left.numbers()) {
            suspects.add(new Suspect(spectrum.everything(), spectrum.only(failure)));
        }
        return suspects;
    }

    /** A beam search for the clues that gain most on these failures. */
    private Optional<Lead> best(Bits pool) {
        int size = pool.size();
        Reach everything = spectrum.everything();
        if (size < 2) {
            return Optional.empty();
        }
        List<Reach> shared = new ArrayList<>();
        for (Reach reach : spectrum.ofScenarios()) {
            if (reach.failures().overlap(pool) > 1) {
                shared.add(reach);
            }
        }
        Lead best = null;
        List<Lead> beam = List.of(new Lead(everything, pool, 0));
        for (int clues = 1; clues <= MOST_CLUES; clues++) {
            List<Lead> next = new ArrayList<>();
            for (Lead lead : beam) {
                narrow(lead, shared, size, next);
            }
            for (Lead lead : next) {
                boolean holds = lead.gain > 0 && lead.rate() >= LEAST_RATE;
                best = holds && (best == null || lead.merit() > best.merit()) ? lead : best;
            }
            beam = next;
        }
        return Optional.ofNullable(best);
    }

    /** Keeps in {@code best} the leads with one more clue that gain most, in that order. */
    private void narrow(Lead lead, List<Reach> shared, int pool, List<Lead> best) {
        int allPassed = spectrum.everything().passed() + UNSEEN_PASSES;
        double before = Spectrum.surprise(pool, allPassed) - lead.reach.price();
        for (Reach clue : shared) {
            int failed = clue.failures().overlap(lead.members);
            if (failed < 2) {
                continue;
            }
            int passed = clue.passes().overlap(lead.reach.passes());
            if ((passed == lead.reach.passed() && !lead.reach.clues().isEmpty())
                    || (long) failed * allPassed <= (long) pool * passed) {
                continue;
            }
            double gain = before
                    - clue.price()
                    - Spectrum.surprise(failed, passed)
                    - Spectrum.surprise(pool - failed, allPassed - passed);
            int place = best.size();
            while (place > 0 && best.get(place - 1).gain < gain) {
                place--;
            }
            if (place < BEAM) {
                best.add(place, new Lead(lead.reach.and(clue), lead.members.and(clue.failures()), gain));
                best.subList(Math.min(BEAM, best.size()), best.size()).clear();
            }
        }
    }
}
