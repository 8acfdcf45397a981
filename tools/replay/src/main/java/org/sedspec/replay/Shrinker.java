package org.sedspec.replay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.replay.input.Input;
import org.sedspec.replay.input.Reductions;

/**
 * Shrinks the input of one difference: first its lines, then their characters. The script stays as its author wrote it.
 * A smaller input must be fair, end the sed in the same way, and rely on no further custom.
 */
final class Shrinker {
    private static final List<Function<Input, List<Input>>> PASSES =
            List.of(Reductions::fewerLines, Reductions::shorterLines);
    private static final int MOST_STARTS = 150;

    /** A run that has to be stopped takes as long as many that end. */
    private static final int STARTS_FOR_A_RUNAWAY = 75;

    private final Function<Input, Optional<Expected>> oracle;
    private final Set<Input> tried = new HashSet<>();
    private final List<Expected> asked = new ArrayList<>();
    private Expected smallest;
    private Observation seen;
    private int starts;

    Shrinker(Function<Input, Optional<Expected>> oracle, Expected expected, Observation seen) {
        this.oracle = oracle;
        this.smallest = expected;
        this.seen = seen;
    }

    /** Up to that many smaller trials; none when no untried step is left, or the effort is spent. */
    List<Expected> next(int most) {
        asked.clear();
        int wanted = Math.min(seen.reply().ranAway() ? 1 : most, MOST_STARTS - starts);
        for (int pass = 0; pass < PASSES.size() && asked.size() < wanted; pass++) {
            for (Input input : PASSES.get(pass).apply(smallest.input())) {
                if (asked.size() < wanted && tried.add(input)) {
                    oracle.apply(input).filter(this::isWorthAStart).ifPresent(asked::add);
                }
            }
        }
        return List.copyOf(asked);
    }

    /** Most cuts inside a line only spoil its match. The reference can tell, which saves a start of the sed. */
    private boolean isWorthAStart(Expected smaller) {
        boolean losesTheMatch = smallest.acts()
                && !smaller.acts()
                && smaller.input().lines().size() == smallest.input().lines().size();
        return !losesTheMatch && smallest.customs().containsAll(smaller.customs());
    }

    /** Trials after the first success were sent on chance. They cost no effort, so the batch's size changes no result. */
    void take(List<Optional<Observation>> observations) {
        for (int at = 0; at < asked.size(); at++) {
            Observation other = observations.get(at).orElse(null);
            starts += other != null && other.reply().ranAway() ? STARTS_FOR_A_RUNAWAY : 1;
            if (other != null
                    && other.reply().ending().equals(seen.reply().ending())
                    && !asked.get(at).isMetBy(other)) {
                smallest = asked.get(at);
                seen = other;
                asked.subList(at + 1, asked.size()).forEach(unused -> tried.remove(unused.input()));
                return;
            }
        }
    }

    Expected smallest() {
        return smallest;
    }

    Observation seen() {
        return seen;
    }
}
