package org.sedspec.portability;

import org.sedspec.portability.levels.Level;

/**
 * Something that a script or a run relies on and that another sed may do otherwise.
 *
 * @param clause the id of the catalog's clause about it
 * @param place a position in the script, a line of input, the command line or the environment
 */
public record Finding(Level level, String clause, String place, String description) {
    /** Whether the run goes on: mainstream seds agree on the point, or the text settles it. */
    public boolean isWarning() {
        return level == Level.CUSTOMARY || level == Level.MISREAD;
    }

    @Override
    public String toString() {
        String kind = switch (level) {
            case MISREAD -> "strict note: ";
            case CUSTOMARY -> "strict warning: ";
            default -> "strict: ";
        };
        return kind + place + ": " + description + " [" + clause + "]";
    }
}
