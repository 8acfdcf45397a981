package org.sedspec.interpreter.dialect;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.diagnostic.Wording;

/**
 * A sed, as the list of its choices.
 *
 * @param name what {@code --dialect} calls it
 * @param program the name that starts its diagnostics
 * @param flags the letters of its options that take no argument
 * @param syntax its syntax, unless -E or the environment changes it
 * @param wording whose words its diagnostics use
 * @param listing how {@code l} shows bytes
 */
public record Dialect(
        String name,
        String program,
        String flags,
        Syntax syntax,
        Wording wording,
        ListingStyle listing,
        Set<Choice> choices) {

    /** A departure from what the POSIX dialect does. */
    public enum Choice {
        /** Clause qnx.script-order.expressions-first: all -e scripts come before all -f scripts. */
        EXPRESSIONS_BEFORE_FILES,
        /** Clause qnx.dash-operand.plain-file: {@code -} is not standard input. */
        DASH_IS_A_FILE,
        /** Clause psed.extension.selection: PSEDEXTBRE turns on more atoms. */
        ATOMS_FROM_ENVIRONMENT,
        /** Clause psed.cycle.last-newline-added: a last line with no newline gets one. */
        COMPLETES_LAST_LINE,
        /** Clause psed.delete-first.nothing-left: when D leaves nothing, the next cycle reads a line. */
        EMPTY_REMAINDER_READS,
        /** Clause psed.empty-regex.last-matched: the empty RE is the last one that matched, not the last one tried. */
        EMPTY_REGEX_IS_LAST_MATCHED
    }

    /** Satisfies both POSIX.1-2017 and POSIX.1-2024. */
    public static final Dialect POSIX =
            new Dialect("posix", "refsed", "En", Syntax.POSIX_BRE, Wording.POSIX, ListingStyle.POSIX, Set.of());

    public static final Dialect PSED = new Dialect(
            "psed",
            "psed",
            "an",
            Syntax.psed(""),
            Wording.PSED,
            ListingStyle.PSED,
            Set.of(
                    Choice.ATOMS_FROM_ENVIRONMENT,
                    Choice.COMPLETES_LAST_LINE,
                    Choice.EMPTY_REMAINDER_READS,
                    Choice.EMPTY_REGEX_IS_LAST_MATCHED));

    public static final Dialect QNX = new Dialect(
            "qnx",
            "refsed",
            "nV",
            Syntax.QNX,
            Wording.POSIX,
            ListingStyle.QNX,
            Set.of(Choice.EXPRESSIONS_BEFORE_FILES, Choice.DASH_IS_A_FILE, Choice.EMPTY_REMAINDER_READS));

    /** All that it adds, its options too, is in the package {@code org.sedspec.interpreter.gnu}. */
    public static final Dialect GNU =
            new Dialect("gnu", "refsed", "", GnuSyntax.BRE, Wording.POSIX, ListingStyle.POSIX, Set.of());

    public static final List<Dialect> ALL = List.of(POSIX, GNU, PSED, QNX);

    /** Goes by the name: the JVM takes some 30 ms to link a record's {@code equals}, which each start would pay. */
    public boolean is(Dialect other) {
        return name.equals(other.name);
    }

    public boolean has(Choice choice) {
        return choices.contains(choice);
    }

    /** Clauses bre.default, option.extended: the syntax of one run. */
    public Syntax syntax(boolean extended, Map<String, String> environment) {
        if (has(Choice.ATOMS_FROM_ENVIRONMENT)) {
            return Syntax.psed(environment.getOrDefault("PSEDEXTBRE", ""));
        }
        return extended ? Syntax.POSIX_ERE : syntax;
    }
}
