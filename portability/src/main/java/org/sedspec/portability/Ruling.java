package org.sedspec.portability;

import org.sedspec.grammar.diagnostic.Standing;

/**
 * What one standard makes of one thing that a script or a run relies on. {@code --strict} and the lint both go by it.
 *
 * @param clause the id of the catalog's clause about it
 * @param description what is relied on, as a clause of a sentence
 */
public record Ruling(Standing standing, String clause, String description) {
    Ruling as(Standing other) {
        return new Ruling(other, clause, description);
    }
}
