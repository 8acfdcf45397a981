package org.sedspec.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.dialect.ScriptPiece;

/** What the tools expect of every dialect in the registry. */
class DialectsTest {
    @ParameterizedTest
    @FieldSource("org.sedspec.interpreter.Dialects#ALL")
    void itIsFoundByItsNameAndByEachOfItsProfiles(Dialect dialect) {
        assertThat(Dialects.named(dialect.name())).containsSame(dialect);
        assertThat(dialect.profiles())
                .isNotEmpty()
                .allSatisfy(id -> assertThat(Dialects.ofProfile(id)).containsSame(dialect));
    }

    @ParameterizedTest
    @FieldSource("org.sedspec.interpreter.Dialects#ALL")
    void itHasTheOptionsOfPosix(Dialect dialect) {
        CommandLine line = dialect.read(List.of("-ne", "p", "-fscript", "input"), Map.of());

        assertThat(line.optionNames()).containsExactly("-n", "-e", "-f");
        assertThat(dialect.scriptPieces(line)).extracting(ScriptPiece::value).containsExactly("p", "script");
        assertThat(dialect.syntaxes(line)).hasSize(2);
        assertThat(line.inputFiles()).containsExactly("input");
    }
}
