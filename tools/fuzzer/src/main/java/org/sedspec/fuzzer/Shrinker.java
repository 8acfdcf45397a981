package org.sedspec.fuzzer;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Shrinks one difference. Its effort is counted in cases and never in time, so that it ends the same way on any machine.
 * A smaller case must be fair, keep the symptom, and take on no custom and no known cause: else a rare bug would slide
 * into a common one on the way down.
 */
final class Shrinker {
    private static final int MOST_CASES = 4000;
    private static final int MOST_STARTS = 800;
    /** A run that has to be stopped takes as long as many that end. */
    private static final int STARTS_PER_RUNAWAY = 40;

    private final Oracle oracle;
    private final SedRunner sed;
    private final List<Signature> known;
    private final Set<Case> tried = new HashSet<>();
    private final Difference original;
    private Difference smallest;
    private Optional<Difference> lastButOne = Optional.empty();
    private int starts;

    Shrinker(Oracle oracle, SedRunner sed, List<Signature> known, Difference original) {
        this.oracle = oracle;
        this.sed = sed;
        this.known = known;
        this.original = original;
        this.smallest = original;
        tried.add(original.expected().example());
    }

    Difference shrink() {
        boolean progress = true;
        while (progress) {
            progress = false;
            for (Function<Case, List<Case>> pass : Reductions.PASSES) {
                progress |= apply(pass);
            }
        }
        // The way down may have passed through the readable forms.
        tried.retainAll(Set.of(smallest.expected().example()));
        apply(Reductions::letteredLines);
        return confirmed();
    }

    /** What the sed has cost so far, in starts. */
    int starts() {
        return starts;
    }

    /** What to keep after an interrupt. The signal reaches the sed too, so the very last reply may be its doing. */
    Optional<Difference> bestSoFar() {
        return lastButOne.filter(difference -> !difference.timedOut());
    }

    /** After a step that works, the pass goes on from the same place in the new case's list. */
    private boolean apply(Function<Case, List<Case>> pass) {
        boolean progress = false;
        List<Case> candidates = pass.apply(smallest.expected().example());
        int at = 0;
        while (at < candidates.size() && tried.size() < MOST_CASES && starts < MOST_STARTS) {
            Optional<Difference> smaller = attempt(candidates.get(at));
            if (smaller.isPresent()) {
                lastButOne = Optional.of(smallest);
                smallest = smaller.get();
                candidates = pass.apply(smallest.expected().example());
                progress = true;
            } else {
                at++;
            }
        }
        return progress;
    }

    private Optional<Difference> attempt(Case candidate) {
        if (!tried.add(candidate)) {
            return Optional.empty();
        }
        return oracle.expect(candidate)
                .filter(this::staysOnItsCause)
                .flatMap(this::examine)
                .filter(this::keepsSymptom);
    }

    /** A missing file hides a refusal, since the sed has to fail anyway. */
    private boolean keepsSymptom(Difference smaller) {
        return smaller.symptom() == smallest.symptom()
                || (smaller.symptom() == Symptom.REFUSAL
                        && smallest.symptom() == Symptom.WRONG_RESULT
                        && !smallest.seen().reply().succeeded());
    }

    private boolean staysOnItsCause(Expected candidate) {
        Expected current = smallest.expected();
        return current.customs().containsAll(candidate.customs())
                && known.stream().noneMatch(cause -> cause.isIn(candidate) && !cause.isIn(current));
    }

    /** A step is not worth a whole time-out: what is finally kept is {@link #confirmed} with one. */
    private Optional<Difference> examine(Expected expected) {
        Optional<Difference> difference = sed.withShortTimeout(expected);
        boolean ranAway =
                difference.filter(found -> found.symptom() == Symptom.RUNAWAY).isPresent();
        starts += ranAway ? STARTS_PER_RUNAWAY : 1;
        return difference;
    }

    /** Chance is not blamed on the case: it must give the same once more. */
    private Difference confirmed() {
        Optional<Difference> again = sed.withFullTimeout(smallest.expected());
        if (original.symptom() == Symptom.RUNAWAY) {
            return again.filter(found -> found.symptom() == Symptom.RUNAWAY).orElse(original);
        }
        return again.filter(found -> found.seen().sameAs(smallest.seen())).orElseGet(smallest::unsteady);
    }
}
