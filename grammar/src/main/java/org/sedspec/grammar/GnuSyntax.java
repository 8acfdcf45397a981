package org.sedspec.grammar;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.script.ScriptGrammar;
import org.sedspec.grammar.parse.script.gnu.GnuCommandBuilder;

/** The syntaxes of GNU sed, which its options and POSIXLY_CORRECT choose between. */
public final class GnuSyntax {
    /** How much of GNU sed's own is on. */
    public enum Mode {
        /** All of it. */
        DEFAULT,
        /** All that does not contradict POSIX. */
        POSIXLY_CORRECT,
        /** What {@code --posix} leaves. */
        POSIX
    }

    private static final Grammar GRAMMAR = new Grammar() {
        @Override
        public ScriptGrammar start(Parsing parsing, List<Syntax> syntaxes) {
            return new GnuCommandBuilder(parsing, syntaxes);
        }
    };

    public static final Syntax BRE = of(false, Mode.DEFAULT, false);
    public static final Syntax ERE = of(true, Mode.DEFAULT, false);

    private GnuSyntax() {}

    public static Syntax of(boolean extended, Mode mode, boolean sandbox) {
        Set<Choice> choices = EnumSet.of(
                Choice.GNU_CONSTRUCTS,
                Choice.NEWLINE_AFTER_EVERY_PIECE,
                Choice.NON_WORD_MATCHES_NEWLINE,
                Choice.UNSEPARATED_COMMANDS,
                Choice.DUPLICATE_LABELS,
                Choice.ANCHORS_IN_GROUPS,
                Choice.OPTIONAL_MINIMUM,
                Choice.NO_MINIMAL_REPETITION,
                Choice.ANCHORS_NOT_REPEATED,
                Choice.BRACE_OPENS_INTERVAL,
                Choice.REFERENCES_WITHIN_ALTERNATIVE);
        choices.addAll(choicesOf(mode));
        if (sandbox) {
            choices.add(Choice.SANDBOX);
        }
        return new Syntax(GRAMMAR, extended, mode == Mode.POSIX ? "" : "<>wWbBsS`'", choices);
    }

    private static List<Choice> choicesOf(Mode mode) {
        return switch (mode) {
            case DEFAULT ->
                List.of(
                        Choice.ESCAPES_IN_BRACKETS,
                        Choice.ESCAPED_OPERATORS,
                        Choice.LITERAL_LEADING_INTERVAL,
                        Choice.UNOPENED_GROUP_REFUSED,
                        Choice.BARE_CLASS_REFUSED);
            case POSIXLY_CORRECT ->
                List.of(
                        Choice.POSIXLY_CORRECT,
                        Choice.ESCAPED_OPERATORS,
                        Choice.LITERAL_LEADING_INTERVAL,
                        Choice.LITERAL_UNOPENED_GROUP);
            case POSIX ->
                List.of(
                        Choice.POSIXLY_CORRECT,
                        Choice.EXTENSIONS_OFF,
                        Choice.ADJACENT_REPEATS_REFUSED,
                        Choice.LITERAL_UNOPENED_GROUP,
                        Choice.BARE_CLASS_REFUSED);
        };
    }
}
