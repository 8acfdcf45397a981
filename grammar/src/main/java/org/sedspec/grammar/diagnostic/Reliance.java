package org.sedspec.grammar.diagnostic;

/** Everything in a script's text that an edition of POSIX does not promise. */
public enum Reliance {
    BLANK_AFTER_NEGATION("negation.blank-after", Standing.OPEN, Standing.OPEN, "a blank follows '!'");

    private final String clause;
    private final Standing in2017;
    private final Standing in2024;
    private final String description;

    Reliance(String clause, Standing in2017, Standing in2024, String description) {
        this.clause = clause;
        this.in2017 = in2017;
        this.in2024 = in2024;
        this.description = description;
    }

    /** The id of the catalog's clause about it in that edition. */
    public String clause(Edition edition) {
        return clause;
    }

    public Standing standing(Edition edition) {
        return edition == Edition.POSIX_2017 ? in2017 : in2024;
    }

    /** What the script does, as a clause of a sentence. */
    public String description() {
        return description;
    }
}
