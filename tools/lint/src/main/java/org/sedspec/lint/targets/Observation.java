package org.sedspec.lint.targets;

/**
 * What a sed did on one scenario.
 *
 * @param result equal for two seds that did the same
 * @param behaviour in words
 */
record Observation(boolean refused, String result, String behaviour) {}
