package org.sedspec.portability.levels;

/** How firmly a profile's text holds a construct. It follows from the level of a clause in the catalog. */
public enum Level {
    /** The text gives it the meaning that the reference gives it. */
    SPECIFIED,
    /** The text gives it that meaning too, but popular seds give it another. */
    MISREAD,
    /** The text is silent, but mainstream seds agree. */
    CUSTOMARY,
    /** Unspecified, undefined, implementation-defined or an extension. */
    OPEN,
    /** Only a later edition has it. */
    ABSENT
}
