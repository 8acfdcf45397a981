package org.sedspec.fuzzer;

import org.sedspec.conformance.subject.Reply;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Expectation.Check;

/** How a difference shows. Shrinking keeps it, and no group mixes two. */
enum Symptom {
    WRONG_RESULT("a wrong result"),
    REFUSAL("a refusal"),
    CRASH("a crash"),
    RUNAWAY("a hang or a flood"),
    DAMAGE("a damaged directory"),
    UNSTEADY("a different result each time");

    final String words;

    Symptom(String words) {
        this.words = words;
    }

    /** Of a reply that is not the expected one. */
    static Symptom of(Expected expected, Reply reply) {
        boolean mustSucceed = expected.outcome().expectations().contains(Expectation.of(Check.SUCCEEDS));
        return switch (reply.ending().kind()) {
            case EXITED -> mustSucceed && !reply.succeeded() ? REFUSAL : WRONG_RESULT;
            case SIGNALLED, CRASHED -> CRASH;
            case TIMED_OUT, FLOODED -> RUNAWAY;
            case DAMAGED_DIRECTORY -> DAMAGE;
            case UNSTEADY -> UNSTEADY;
        };
    }
}
