package org.sedspec.portability;

import org.sedspec.grammar.diagnostic.Level;

/**
 * What one standard makes of one thing that a script or a run relies on. {@code --strict} and the lint both go by it.
 *
 * @param clause the id of the catalog's clause about it
 * @param description what is relied on, as a clause of a sentence
 */
public record Ruling(Level level, String clause, String description) {
    Ruling as(Level other) {
        return new Ruling(other, clause, description);
    }
}
