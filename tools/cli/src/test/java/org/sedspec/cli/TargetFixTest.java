package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@EnabledIf(value = "org.sedspec.scan.shell.ShellParser#isPresent", disabledReason = "built without npm")
class TargetFixTest extends LintedFolder {
    private static final String STEP = "jobs:\n  a:\n    runs-on: macos-14\n    steps:\n      - run: ";

    static Stream<Arguments> fixes() {
        return Stream.of(
                Arguments.of("a.sh", "sed \"s/$a\\\\+/b/\"\r\n", "sed \"s/$a\\{1,\\}/b/\"\r\n"),
                Arguments.of("a.sh", "sed --quiet '/a/{p}'", "sed -n '/a/{p;}'"),
                Arguments.of("a.sh", "sed '1i top'", "sed '1i\\\ntop'"),
                Arguments.of("a.sh", "\uFEFFsed '1i top'\r\n", "\uFEFFsed '1i\\\r\ntop'\r\n"),
                Arguments.of("a.sed", "s/\\s/ /\n", "s/[[:space:]]/ /\n"),
                Arguments.of(
                        "Makefile", "a:\n\tsed ':a;s/a\\+$$/b/;ta'\n", "a:\n\tsed -e ':a' -e 's/a\\{1,\\}$$/b/;ta'\n"),
                Arguments.of(
                        "package.json",
                        "{\"scripts\":{\"a\":\"sed 's/a\\\\?//'\"}}",
                        "{\"scripts\":{\"a\":\"sed 's/a\\\\{0,1\\\\}//'\"}}"),
                Arguments.of(
                        "workflows/a.yml",
                        STEP + "'sed '':a;s/x//;ta'''\n",
                        STEP + "'sed -e '':a'' -e ''s/x//;ta'''\n"),
                Arguments.of(
                        "workflows/a.yml",
                        STEP + "|\n          sed '1i top'\n",
                        STEP + "|\n          sed '1i\\\n          top'\n"));
    }

    @ParameterizedTest
    @MethodSource("fixes")
    void fixesThroughTheQuotes(String name, String before, String after) throws IOException {
        Path file = file(name, before);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-x---"));
        assertThat(lint("--diff").out()).startsWith("--- a/").contains("\n@@ -");
        assertThat(Files.readString(file)).isEqualTo(before);
        assertThat(lint("--fix").status()).isZero();
        assertThat(Files.readString(file)).isEqualTo(after);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-x---");
    }

    @Test
    void leavesACommandThatIsNotRunAsItStandsAndPutsNoTabInPlainYaml() throws IOException {
        String code = "e() { sed -e \"$@\"; }; e 's/a\\+//'; later \"sed 's/a\\+//'\"\n";
        Path script = file("a.sh", code);
        Path workflow = file("workflows/a.yml", STEP + "sed 's/[ \\t]//'\n");
        assertThat(lint("--fix").out()).contains("3 errors");
        assertThat(script).hasContent(code);
        assertThat(Files.readString(workflow)).doesNotContain("\t");
    }

    @Test
    void leavesWhatWouldStillDifferOrMightChangeItsMeaning() throws IOException {
        String code = "sed -i 's/a\\+/b/' f\nsed \"1i $text\"\nsed 's/a/\\U&/'\n";
        Path file = file("a.sh", code);
        assertThat(lint("--fix").status()).isEqualTo(1);
        assertThat(Files.readString(file)).isEqualTo(code);
    }
}
