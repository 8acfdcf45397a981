package org.sedspec.portability.levels;

/**
 * What one profile makes of one issue. {@code --strict}, the lint and the fuzzer all go by it.
 *
 * @param clause the id of the catalog's clause about it
 * @param description what is relied on, as a clause of a sentence
 * @param tolerated whether the lint only warns of it, even where it is open
 */
public record Ruling(Level level, String clause, String description, boolean tolerated) {
    /** Whether the profile defines it, so that there is nothing to report. */
    public boolean isSpecified() {
        return level == Level.SPECIFIED;
    }

    /** Whether a sed that conforms may refuse the construct, or do something else with it. */
    public boolean isUndefined() {
        return level == Level.OPEN || level == Level.ABSENT;
    }

    public Ruling describedAs(String other) {
        return new Ruling(level, clause, other, tolerated);
    }
}
