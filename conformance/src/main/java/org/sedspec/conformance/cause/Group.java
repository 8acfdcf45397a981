package org.sedspec.conformance.cause;

import java.util.List;

/** Failures that probably have one cause, with the clues that explain them. */
record Group(Explanation explanation, ScenarioSet members) {

    /** What is true of this share of a group is said of the whole group. */
    static final double MOST = 0.75;

    boolean isExplained() {
        return !explanation.clues().isEmpty();
    }

    /** The constructs that the sed probably gets wrong. There are none if a setting, a clause or nothing explains the group. */
    List<Construct> constructs() {
        return explanation.clues().stream()
                .filter(Construct.class::isInstance)
                .map(Construct.class::cast)
                .sorted(Clue.ORDER)
                .toList();
    }

    /** The share of the scenarios with its clues that fail. Failures of other groups count on neither side. */
    double failureRate() {
        int failed = members.overlap(explanation.failures());
        return failed == 0 ? 0 : (double) failed / (failed + explanation.passed());
    }

    /** Whether most of its members are among these failures. */
    boolean isMostlyIn(ScenarioSet failures) {
        int among = members.overlap(failures);
        return among > 0 && among >= MOST * members.size();
    }
}
