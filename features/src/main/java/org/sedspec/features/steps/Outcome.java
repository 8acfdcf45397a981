package org.sedspec.features.steps;

import java.util.List;

/**
 * One result that a scenario accepts or knows.
 *
 * @param name empty when the scenario has just the one
 * @param expectations all of them: those written, then the defaults that no step lifted
 */
public record Outcome(String name, List<Expectation> expectations) {}
