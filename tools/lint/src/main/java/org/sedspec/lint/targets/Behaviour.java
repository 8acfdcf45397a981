package org.sedspec.lint.targets;

/**
 * What a sed did on one scenario.
 *
 * @param result equal for two seds that did the same
 * @param words what it did, for a message
 */
record Behaviour(boolean refused, String result, String words) {}
