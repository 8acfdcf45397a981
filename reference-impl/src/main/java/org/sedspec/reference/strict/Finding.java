package org.sedspec.reference.strict;

/**
 * Something that a script or a run relies on and its text does not promise.
 *
 * @param custom whether mainstream seds agree on it, so that it passes with a warning
 * @param clause the id of the catalog's clause about it
 * @param place a position in the script, a line of input, the command line or the environment
 */
public record Finding(boolean custom, String clause, String place, String description) {
    @Override
    public String toString() {
        return (custom ? "strict warning: " : "strict: ") + place + ": " + description + " [" + clause + "]";
    }
}
