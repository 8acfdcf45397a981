package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sedspec.reports.results.ScenarioResult;

/** For each clue that some failure has, the failures and the passes that have it. */
final class Spectrum {

    /**
     * The scenarios that have all of some clues.
     *
     * @param price what it costs to name the clues, in the unit of {@link #surprise}
     */
    record Reach(List<Clue> clues, Bits failures, Bits passes, int passed, double price) {
        Reach and(Reach other) {
            List<Clue> both = new ArrayList<>(clues);
            both.addAll(other.clues);
            Bits common = passes.and(other.passes);
            return new Reach(both, failures.and(other.failures), common, common.size(), price + other.price);
        }
    }

    /** About the logarithm of the number of clues to choose from. */
    private static final double PRICE_OF_A_CLUE = 5;

    private final List<ScenarioResult> failures;
    private final Reach everything;
    private final Map<Clue, Reach> reaches = new TreeMap<>();
    private final List<Reach> ofScenarios = new ArrayList<>();

    Spectrum(List<ScenarioResult> failures, List<ScenarioResult> passes, Function<ScenarioResult, List<Clue>> clues) {
        this.failures = failures;
        Map<Clue, Bits[]> found = new HashMap<>();
        Bits allFailures = new Bits(failures.size());
        Bits allPasses = new Bits(passes.size());
        for (int at = 0; at < failures.size(); at++) {
            allFailures.add(at);
            for (Clue clue : clues.apply(failures.get(at))) {
                found.computeIfAbsent(clue, key -> new Bits[] {new Bits(failures.size()), new Bits(passes.size())})[0]
                        .add(at);
            }
        }
        for (int at = 0; at < passes.size(); at++) {
            allPasses.add(at);
            for (Clue clue : clues.apply(passes.get(at))) {
                Bits[] sides = found.get(clue);
                if (sides != null) {
                    sides[1].add(at);
                }
            }
        }
        everything = new Reach(List.of(), allFailures, allPasses, passes.size(), 0);
        found.forEach((clue, sides) ->
                reaches.put(clue, new Reach(List.of(clue), sides[0], sides[1], sides[1].size(), price(clue))));
        reaches.forEach((clue, reach) -> {
            if (clue.isOfScenario()) {
                ofScenarios.add(reach);
            }
        });
    }

    /** A little more for what makes a worse title, so that it is named only where it explains more. */
    private static double price(Clue clue) {
        double words = clue.words().length() / 200.0;
        return PRICE_OF_A_CLUE
                + switch (clue.kind()) {
                    case WRITTEN -> words;
                    case USED -> words + 0.01;
                    case SETTING -> words + 0.5;
                    default -> 2;
                };
    }

    /** In nats, how much it takes to say which of these scenarios failed, given only how many did. */
    static double surprise(int failed, int passed) {
        double all = (double) failed + passed;
        return failed == 0 || passed == 0
                ? 0
                : -failed * StrictMath.log(failed / all) - passed * StrictMath.log(passed / all);
    }

    /** The failures by number. */
    List<ScenarioResult> failures() {
        return failures;
    }

    /** That of a clue which no failure has holds no passes either. */
    Reach reach(Clue clue) {
        Reach reach = reaches.get(clue);
        return reach != null ? reach : new Reach(List.of(clue), none(), new Bits(everything.passed()), 0, price(clue));
    }

    Reach everything() {
        return everything;
    }

    /** One for each clue that is true of a scenario whatever the sed, in the clues' order. */
    List<Reach> ofScenarios() {
        return ofScenarios;
    }

    /** The failures that have each clue of some kinds, in the clues' order. */
    Map<Clue, Bits> failuresBy(Predicate<Clue> wanted) {
        Map<Clue, Bits> by = new LinkedHashMap<>();
        reaches.forEach((clue, reach) -> {
            if (wanted.test(clue)) {
                by.put(clue, reach.failures());
            }
        });
        return by;
    }

    Bits none() {
        return new Bits(failures.size());
    }

    Bits only(int failure) {
        Bits one = none();
        one.add(failure);
        return one;
    }
}
