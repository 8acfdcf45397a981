package org.sedspec.features;

import java.util.List;

/**
 * A part of a profile that a sed may aim for or leave out as a whole.
 *
 * @param name what {@code --only} and {@code --skip} call it
 * @param title what the reports call it
 */
public record Extension(String name, String title, List<Glob> clauses) {
    public boolean has(String clause) {
        return Glob.anyMatches(clauses, clause);
    }
}
