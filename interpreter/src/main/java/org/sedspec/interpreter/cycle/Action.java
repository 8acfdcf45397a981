package org.sedspec.interpreter.cycle;

/** A function with its arguments made ready, to be applied any number of times. */
@FunctionalInterface
public interface Action {
    Next apply();
}
