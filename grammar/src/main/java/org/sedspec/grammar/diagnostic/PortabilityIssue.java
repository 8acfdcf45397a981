package org.sedspec.grammar.diagnostic;

/**
 * Something that a script, a command line or a run can rely on, and that not every profile promises. It names a clause
 * and has no level of its own: the level is that of the clause in the catalog.
 */
public interface PortabilityIssue {
    /** A profile's file tells it from the other issues of its clause by this name, in lower case with hyphens. */
    String name();

    /** The id of the catalog's clause about it. */
    String clause();

    /** What is relied on, as a clause of a sentence. */
    String description();
}
