package org.sedspec.reference.probe;

/**
 * How much a probed run may do.
 *
 * @param steps how many times control may reach a command
 * @param bytes how large the pattern space, the hold space and standard output may each become
 */
public record Budget(long steps, int bytes) {}
