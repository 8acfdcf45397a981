package org.sedspec.lint.targets;

import org.sedspec.lint.rewrite.Suggestion;

/**
 * Something in a command on which seds may differ.
 *
 * @param key equal for two uses of the very same construct
 * @param name what a message calls it
 */
record ConstructUse(Part part, String key, String name, String clause, Place place, Suggestion suggestion) {
    enum Part {
        OPTION,
        SCRIPT,
        /** It matters only if a run comes to it, as N does on the last line. */
        RUN
    }
}
