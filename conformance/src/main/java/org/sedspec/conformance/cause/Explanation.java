package org.sedspec.conformance.cause;

import java.util.List;
import java.util.stream.Stream;

/**
 * Up to two clues, with the failures and the passes that have them all. With no clue it explains nothing, and covers every
 * scenario.
 *
 * <p>Explanations are compared by how much information it takes to say which scenarios failed, in nats. Naming a clue
 * costs some too, so that a clue which a few failures share by chance is not worth naming.
 *
 * @param passed the size of {@code passes}
 */
record Explanation(List<Clue> clues, ScenarioSet failures, ScenarioSet passes, int passed) {

    /** The cost of naming one construct, or one scenario: about the logarithm of the number to choose from. */
    static final double NAMING_COST = 5;

    /** Clues explain nothing if a smaller share of the scenarios that have them fail. */
    static final double LEAST_FAILURE_RATE = 0.3;

    Explanation(List<Clue> clues, ScenarioSet failures, ScenarioSet passes) {
        this(clues, failures, passes, passes.size());
    }

    Explanation and(Explanation other) {
        return new Explanation(
                Stream.concat(clues.stream(), other.clues.stream()).toList(),
                failures.and(other.failures),
                passes.and(other.passes));
    }

    /** The cost of naming its clues. A vague one costs more, so it must explain more to be chosen. */
    double cost() {
        double cost = 0;
        for (Clue clue : clues) {
            cost += NAMING_COST + clue.vagueness();
        }
        return cost;
    }

    /** The information that it takes to say which of some scenarios failed, given only how many did. */
    static double uncertainty(int failed, int passed) {
        double all = (double) failed + passed;
        return failed == 0 || passed == 0
                ? 0
                : -failed * StrictMath.log(failed / all) - passed * StrictMath.log(passed / all);
    }
}
