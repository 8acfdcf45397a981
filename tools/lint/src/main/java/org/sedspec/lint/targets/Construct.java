package org.sedspec.lint.targets;

import org.sedspec.lint.rewrite.Remedy;

/**
 * Something in a command on which seds may differ.
 *
 * @param key equal for two uses of the very same construct
 * @param name what a message calls it
 */
record Construct(Part part, String key, String name, String clause, Place place, Remedy remedy) {
    enum Part {
        OPTION,
        SCRIPT,
        /** It matters only if a run comes to it, as N does on the last line. */
        RUN
    }
}
