package org.sedspec.interpreter.regex;

/** How much work and stack an engine that is not linear may use. It counts steps, so results never depend on a clock. */
final class Budget {
    private static final int BYTES_PER_STEP = 4;
    private static final long STEPS_BETWEEN_CHECKS = 1 << 16;

    private final int stackInInts;
    private long allowance;
    private long spent;
    private long nextCheck;

    Budget(int stackInInts) {
        this.stackInInts = stackInInts;
    }

    void renew(long steps) {
        allowance = steps;
        spent = 0;
        nextCheck = STEPS_BETWEEN_CHECKS;
    }

    void spend(int steps) {
        spent += steps;
        if (spent > nextCheck) {
            nextCheck = spent + STEPS_BETWEEN_CHECKS;
            Interruption.check();
        }
    }

    /** For a tight loop over the text, which costs less than a step a byte. */
    void spendOnBytes(int bytes) {
        spend(bytes / BYTES_PER_STEP);
    }

    /** A stack that is too deep spends the whole budget. */
    boolean allowsStack(int ints) {
        if (ints > stackInInts) {
            allowance = -1;
        }
        return !isSpent();
    }

    long spent() {
        return spent;
    }

    boolean isSpent() {
        return spent > allowance;
    }
}
