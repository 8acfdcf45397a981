package org.sedspec.grammar;

import java.util.Set;

/**
 * The syntactic choices of a dialect.
 *
 * @param grammar the grammar that reads the script, which the choices then narrow
 * @param extended whether REs are EREs
 * @param wordEscapes which of {@code < > w W y b B s S ` '} make an atom after a backslash
 */
public record Syntax(Grammar grammar, boolean extended, String wordEscapes, Set<Choice> choices) {
    /** A point on which dialects differ. */
    public enum Choice {
        /** A closing brace or a comment may follow a command directly, and so ends a label. */
        UNSEPARATED_COMMANDS,
        /** The text of a, c and i may start on the command's own line, or be missing at the end of the script. */
        ONE_LINE_TEXT,
        /** Blanks that start a line of text are dropped, unless a backslash protects them. */
        TEXT_BLANKS_STRIPPED,
        /** The functions a, i, r and = take a range too. */
        RANGE_ON_OUTPUT_FUNCTIONS,
        /** A colon with no label does nothing, and is no error. */
        EMPTY_LABEL,
        /** The s command has the flag i. */
        IGNORE_CASE_FLAG,
        /** The number flag is one digit, and excludes g. */
        SINGLE_DIGIT_OCCURRENCE,
        /** With g, the number flag has no effect. */
        GLOBAL_OVERRIDES_OCCURRENCE,
        /** {@code \t}, {@code \r}, {@code \x41} and a replacement's {@code \n} are as in C; GNU's others are refused. */
        C_ESCAPES,
        /** In y, any escaped character but n is itself, and a repeated character must keep its translation. */
        LITERAL_TRANSLITERATION,
        /** {@code \+}, {@code \?} and {@code \|} are operators in a BRE, not plain characters. */
        ESCAPED_OPERATORS,
        /** {@code ^} and {@code $} are anchors at the edges of a BRE's group. */
        ANCHORS_IN_GROUPS,
        /** An interval may leave out its minimum, which is then 0. */
        OPTIONAL_MINIMUM,
        /** An interval with nothing to repeat is plain characters. */
        LITERAL_LEADING_INTERVAL,
        /** {@code [[:<:]]} and {@code [[:>:]]} match at the start and the end of a word. */
        WORD_BRACKETS,
        /** The collating elements and equivalence classes of the locale are unknown; its character classes are not. */
        NO_COLLATING_ELEMENTS,
        /** The user chooses the word escapes, and by custom one that is off is its plain character. */
        OPTIONAL_WORD_ESCAPES,
        /** The dialect's text prescribes its errors, so a test may expect them. */
        PRESCRIBED_DIAGNOSTICS,
        /** Constructs that POSIX leaves open and GNU sed gives a meaning are refused, not silently run in another way. */
        GNU_READINGS_REFUSED,
        /** A label may be defined again, and the last definition counts. */
        DUPLICATE_LABELS,
        /** After a repetition in an ERE, a question mark is one more repetition. */
        NO_MINIMAL_REPETITION,
        /** After any anchor a repetition has nothing to repeat. */
        ANCHORS_NOT_REPEATED,
        /** In a BRE, one repetition may not follow another. */
        ADJACENT_REPEATS_REFUSED,
        /** In an ERE, a left brace always opens an interval. */
        BRACE_OPENS_INTERVAL,
        /** In an ERE, a right parenthesis that closes nothing is an error. */
        UNOPENED_GROUP_REFUSED,
        /** In a BRE, {@code \)} is a plain character where it closes nothing. */
        LITERAL_UNOPENED_GROUP,
        /** A back-reference may not name a group in another alternative. */
        REFERENCES_WITHIN_ALTERNATIVE,
        /** A class with no bracket expression round it, as {@code [:alpha:]}, is an error. */
        BARE_CLASS_REFUSED,
        /** A newline follows each -f file, even one that ends with a newline of its own. */
        NEWLINE_AFTER_EVERY_PIECE,
        /** {@code \n} and its like name characters in a bracket expression too. */
        ESCAPES_IN_BRACKETS,
        /** {@code \W} matches a newline even where a non-matching list does not. */
        NON_WORD_MATCHES_NEWLINE,
        /** The grammar has GNU sed's commands, addresses and flags, so no error suggests that dialect. */
        GNU_CONSTRUCTS,
        /** Of GNU's grammar, what contradicts POSIX is off. */
        POSIXLY_CORRECT,
        /** Of GNU's grammar, what POSIX lacks is off. */
        EXTENSIONS_OFF,
        /** Of GNU's grammar, whatever names a file or runs a command is off. */
        SANDBOX
    }

    private static final Set<Choice> POSIX = Set.of(
            Choice.UNSEPARATED_COMMANDS,
            Choice.ONE_LINE_TEXT,
            Choice.RANGE_ON_OUTPUT_FUNCTIONS,
            Choice.IGNORE_CASE_FLAG,
            Choice.C_ESCAPES,
            Choice.GNU_READINGS_REFUSED,
            Choice.ESCAPED_OPERATORS,
            Choice.ANCHORS_IN_GROUPS,
            Choice.OPTIONAL_MINIMUM);

    private static final Set<Choice> PSED = Set.of(
            Choice.EMPTY_LABEL,
            Choice.SINGLE_DIGIT_OCCURRENCE,
            Choice.LITERAL_TRANSLITERATION,
            Choice.LITERAL_LEADING_INTERVAL,
            Choice.WORD_BRACKETS,
            Choice.NO_COLLATING_ELEMENTS,
            Choice.OPTIONAL_WORD_ESCAPES,
            Choice.PRESCRIBED_DIAGNOSTICS);

    public static final Syntax POSIX_BRE = new Syntax(Grammar.POSIX, false, "<>wWbBsS", POSIX);
    public static final Syntax POSIX_ERE = new Syntax(Grammar.POSIX, true, "<>wWbBsS", POSIX);

    public static final Syntax QNX = new Syntax(
            Grammar.POSIX,
            false,
            "",
            Set.of(
                    Choice.UNSEPARATED_COMMANDS,
                    Choice.TEXT_BLANKS_STRIPPED,
                    Choice.GLOBAL_OVERRIDES_OCCURRENCE,
                    Choice.ANCHORS_IN_GROUPS));

    public Syntax {
        choices = Set.copyOf(choices);
    }

    /** Clause psed.extension.selection: the syntax of psed, given the value of PSEDEXTBRE. */
    public static Syntax psed(String requested) {
        StringBuilder enabled = new StringBuilder();
        for (int at = 0; at < requested.length(); at++) {
            if ("<>wWyB".indexOf(requested.charAt(at)) >= 0) {
                enabled.append(requested.charAt(at));
            }
        }
        return new Syntax(Grammar.POSIX, false, enabled.toString(), PSED);
    }

    public boolean has(Choice choice) {
        return choices.contains(choice);
    }
}
