package org.sedspec.interpreter.regex;

/**
 * How hard each engine tries before it hands over or gives up. Tests lower the figures, so that short texts reach every
 * path.
 *
 * @param stepsPerByte for the fast engines, before a {@link BackwardScan} takes over; about what that would cost
 * @param stepsBeforeRemembering for a search with back-references, before it starts to remember its states
 * @param backReferenceSteps for all such searches in one text, beside an amount that grows with it; a few seconds
 * @param dfaInts the memory of one {@link Dfa}
 */
record SearchLimits(int stepsPerByte, int stepsBeforeRemembering, long backReferenceSteps, int dfaInts) {
    static final SearchLimits USUAL = new SearchLimits(16, 50_000, 250_000_000, 1 << 19);
}
