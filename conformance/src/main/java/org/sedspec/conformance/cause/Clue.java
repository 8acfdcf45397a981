package org.sedspec.conformance.cause;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.reports.text.SafeText;

/** One fact about a scenario, or about the way in which a sed failed it. Its words are fit for a title. */
record Clue(Kind kind, String words) implements Comparable<Clue> {

    /** Of two clues that explain as much, the one of the earlier kind is named. */
    enum Kind {
        /** A construct that the command line or the script holds: "`y`", "a range". */
        WRITTEN,
        /** A construct that takes effect when the reference runs the scenario: "`N` on the last line". */
        USED,
        /** A circumstance: "in a UTF-8 locale". */
        SETTING,
        /** What the parser notes as not portable: "a range is outside the POSIX locale". */
        NOTED,
        /** The id of a clause that the reference's trace cites. */
        CITED,
        /** The id of the scenario's own clause. */
        TESTED,
        /** What went wrong, as the name of a {@link Manner}. */
        MANNER,
        /** The first line of the sed's diagnostic, less its numbers. */
        DIAGNOSTIC,
        /** That line, less what it quotes. */
        GIST,
        /** The one small thing in which the output is wrong: "loses the last newline". */
        BLEMISH,
        /** How the output is wrong at large: "loses output". */
        DRIFT,
        /** A {@link Hunch} that gives just what the sed gave. */
        HUNCH
    }

    static Clue written(String words) {
        return new Clue(Kind.WRITTEN, words);
    }

    static Clue used(String words) {
        return new Clue(Kind.USED, words);
    }

    static Clue setting(String words) {
        return new Clue(Kind.SETTING, words);
    }

    /** Script text as a title holds it. A backquote would end the quotation. */
    static String code(String text) {
        return "`" + SafeText.line(text).replace("`", "«x60»") + "`";
    }

    /** The inverse of {@link #toString}; empty for a kind that another version of the suite knows. */
    static Optional<Clue> read(String text) {
        for (Kind kind : Kind.values()) {
            if (text.startsWith(kind.name()) && text.startsWith(" ", kind.name().length())) {
                return Optional.of(new Clue(kind, text.substring(kind.name().length() + 1)));
            }
        }
        return Optional.empty();
    }

    /** Whether it is true of the scenario, whatever sed runs it. */
    boolean isOfScenario() {
        return kind.compareTo(Kind.TESTED) <= 0;
    }

    boolean isConstruct() {
        return kind == Kind.WRITTEN || kind == Kind.USED;
    }

    boolean isClause() {
        return kind == Kind.CITED || kind == Kind.TESTED;
    }

    /** Whether failures that share it failed alike. */
    boolean isSymptom() {
        return !isOfScenario() && kind.compareTo(Kind.BLEMISH) <= 0;
    }

    @Override
    public int compareTo(Clue other) {
        return kind == other.kind ? words.compareTo(other.words) : kind.compareTo(other.kind);
    }

    // By hand, since a record's own are slow to start and an enum's hash differs from run to run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Clue clue && kind == clue.kind && words.equals(clue.words);
    }

    @Override
    public int hashCode() {
        return 31 * words.hashCode() + kind.name().hashCode();
    }

    @Override
    public String toString() {
        return kind.name() + " " + words;
    }
}
