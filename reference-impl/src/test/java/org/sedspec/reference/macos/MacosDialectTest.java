package org.sedspec.reference.macos;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.reference.Refsed;

/** What neither the macos profile nor the recorded runs show: the trace, links and long lines. */
class MacosDialectTest {
    @TempDir
    Path directory;

    private Refsed macos(String... arguments) {
        return Refsed.withArguments(Stream.concat(Stream.of("--dialect", "macos"), Stream.of(arguments))
                        .toArray(String[]::new))
                .directory(directory);
    }

    @Test
    void theTraceNamesTheClausesOfItsOwnAddresses() {
        Refsed.Result result = macos("--trace", "-n", "/A/I,+1p").run("a\nb\nc\n");

        assertThat(result.output()).isEqualTo("a\nb\n");
        assertThat(result.diagnostics())
                .contains(
                        "I lets the RE ignore case  [macos.ignore-case.address]",
                        "line 2 is not more than 1 past the start of the range  [macos.relative.basic]",
                        "line 3 is more than 1 past the start of the range  [macos.relative.basic]");
    }

    @Test
    void theTraceSaysWhetherChangeWroteItsText() {
        Refsed.Result result = macos("--trace", "1,9c\\\nT").run("a\nb\n");

        assertThat(result.output()).isEqualTo("T\n");
        assertThat(result.diagnostics()).containsOnlyOnce("writes its text").containsOnlyOnce("the text waits");
    }

    /** The results are those of Apple's sed, with a blank for each newline. */
    @ParameterizedTest
    @CsvSource({"q;p, a a", "2q;p, a a b b", "q;$p, a", "$q;p, a a b b c c", "q;n;p, a", "q;d, ''"})
    void inPlaceTheScriptGoesOnAfterQuit(String script, String left) throws IOException {
        Path file = Files.writeString(directory.resolve("file"), "a\nb\nc\n");

        assertThat(macos("-i", "", script, "file").run("").status()).isZero();
        assertThat(String.join(" ", Files.readAllLines(file))).isEqualTo(left);
    }

    @Test
    void aLinkIsNotEditedInPlace() throws IOException {
        Path file = Files.writeString(directory.resolve("file"), "a\n");
        Files.createSymbolicLink(directory.resolve("link"), file);

        assertThat(macos("-i", "", "p", "link").run(""))
                .isEqualTo(new Refsed.Result(1, "", "sed: link: in-place editing only works for regular files\n"));
        assertThat(directory.resolve("link")).isSymbolicLink().hasContent("a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s/%s/X/  | 2045 | 0
            s/%s/X/  | 2046 | 1
            s/a/%s/  | 9000 | 0
            a\\~%s   | 2048 | 0
            a\\~%s   | 2049 | 1
            """)
    void neitherAnExpressionNorTextMayCrossByte2048OfItsLine(String form, int length, int status) {
        String script = form.replace('~', '\n').formatted("k".repeat(length));

        assertThat(macos(script).run("a\n").status()).isEqualTo(status);
    }
}
