package org.sedspec.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.print.ScriptPrinter;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Command;

/** A backslash in a list is a member, and is noted just where GNU sed reads an escape instead. */
class BracketEscapeTest {
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            [a\\t] 1
            [\\a\\f\\r\\v] 4
            [\\x41\\o1\\d9\\cA] 4
            [\\\\\\t] 1
            [\\\\t] 0
            [t\\] 0
            [\\x\\o8\\d] 0
            [\\.\\s] 0
            """)
    void escapesAreCounted(String list, int escapes) {
        assertThat(notes(list, Syntax.POSIX_BRE)).isEqualTo(escapes);
        assertThat(notes(list, Syntax.QNX)).isZero();
    }

    @Test
    void onlyGnuCanPrintANewlineInAList() {
        var parsed = (ParseResult.Parsed) SedGrammar.parse("/[^\\na]/p", GnuSyntax.BRE, Encoding.SINGLE_BYTE);
        Command command = parsed.script().commands().get(0);

        assertThat(new ScriptPrinter(GnuSyntax.BRE).print(command)).isEqualTo("/[^\\na]/p");
        assertThatIllegalArgumentException().isThrownBy(() -> new ScriptPrinter(Syntax.POSIX_BRE).print(command));
    }

    private static long notes(String list, Syntax syntax) {
        var parsed = (ParseResult.Parsed) SedGrammar.parse("s/" + list + "//", syntax, Encoding.SINGLE_BYTE);
        return parsed.notes().stream()
                .filter(note -> note.issue() == ScriptIssue.ESCAPE_IN_BRACKET)
                .count();
    }
}
