package org.sedspec.conformance.cause;

import java.util.Comparator;

/** A fact about a scenario that holds whatever sed runs it. */
sealed interface Clue permits Construct, Clue.Event, Clue.Setting, Clue.OfClause {

    /** Of two clues that explain as much, the earlier is chosen: the one that makes the better title. */
    Comparator<Clue> ORDER = Clue::compare;

    /** The clue as a title says it. */
    String words();

    /** How little it says about what to fix: 0 for a construct, 1 for an event or a setting, and 2 for a clause. */
    default int vagueness() {
        return this instanceof Construct ? 0 : this instanceof OfClause ? 2 : 1;
    }

    /** What happens when the reference runs the script, as a noun: "an empty match", "`N` with no next line". */
    record Event(String words) implements Clue {}

    /** A circumstance, as words to end a sentence: "in a UTF-8 locale", "with an empty line in the input". */
    record Setting(String words) implements Clue {}

    /** The scenario tests the clause with this id. */
    record OfClause(String id) implements Clue {
        @Override
        public String words() {
            return id;
        }
    }

    private static int compare(Clue one, Clue other) {
        int byKind = one instanceof Construct first && other instanceof Construct second
                ? first.kind().compareTo(second.kind())
                : Integer.compare(one.vagueness(), other.vagueness());
        return byKind != 0 ? byKind : one.words().compareTo(other.words());
    }
}
