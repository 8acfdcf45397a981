package org.sedspec.reference;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.reference.Refsed.Result;

/** The public API, and the choices of the reference that no clause judges. */
class RefsedTest {
    @TempDir
    Path directory;

    private Refsed sed(String... arguments) {
        return Refsed.withArguments(arguments).directory(directory);
    }

    @Test
    void noStateSurvivesARunOrLeaksBetweenThreads() {
        Refsed join = sed("-n", "H;${x;s/\\n/,/gp;}");

        List<String> outputs = IntStream.range(0, 200)
                .parallel()
                .mapToObj(i -> join.run("a\n" + i + "\n").output())
                .toList();

        assertThat(outputs)
                .isEqualTo(
                        IntStream.range(0, 200).mapToObj(i -> ",a," + i + "\n").toList());
    }

    @Test
    void nulCarriageReturnAndInvalidBytesPassThrough() {
        byte[] input = "a\0\r\377\303\n".getBytes(ISO_8859_1);
        var output = new ByteArrayOutputStream();

        int status = sed("y/aé/bè/")
                .environment(Map.of("LANG", "en_GB.utf8@euro"))
                .run(new ByteArrayInputStream(input), output, output);

        assertThat(status).isZero();
        assertThat(output.toString(ISO_8859_1)).isEqualTo("b\0\r\377\303\n");
    }

    @Test
    void aFileNameIsExactlyItsBytes() throws IOException {
        try {
            Files.delete(Files.createFile(Path.of(URI.create(directory.toUri() + "%FF"))));
        } catch (FileSystemException e) {
            abort("this file system refuses the name");
        }
        byte[] script = "w \377%41 ?".getBytes(ISO_8859_1);

        Refsed.withArgumentBytes(List.of(script)).directory(directory).run("a\n");

        try (Stream<Path> files = Files.list(directory)) {
            assertThat(files.map(file -> file.toUri().getRawPath()))
                    .singleElement()
                    .asString()
                    .endsWith("/%FF%2541%20%3F");
        }
    }

    @Test
    void aLastSlashNeedsADirectory() throws IOException {
        Files.writeString(directory.resolve("plain"), "a\n");

        assertThat(sed("p", "plain/", "").run(""))
                .isEqualTo(
                        new Result(
                                2,
                                "",
                                "refsed: cannot read plain/: Not a directory\nrefsed: cannot read : No such file or directory\n"));
    }

    @Test
    void aMissingLastNewlineStaysMissingUntilMoreIsWritten() throws IOException {
        Files.writeString(directory.resolve("one"), "a");

        assertThat(sed("p").run("a").output()).isEqualTo("a\na");
        assertThat(sed("a\\\ntext").run("a").output()).isEqualTo("a\ntext\n");
        assertThat(sed("", "one", "-").run("b\n").output()).isEqualTo("a\nb\n");
    }

    @Test
    void rSeesWhatWHasWritten() {
        assertThat(sed("-n", "w log\nr log").run("a\nb\n").output()).isEqualTo("a\na\nb\n");
    }

    @Test
    void twoNamesOfOneWfileKeepTheirOrder() {
        sed("w log\ns/./&&/w ./log").run("a\nb\n");

        assertThat(directory.resolve("log")).hasContent("a\naa\nb\nbb\n");
    }

    @Test
    void theStandardStreamsHaveNames() {
        var both = new ByteArrayOutputStream();
        String script = "s/a/1/p\ns/1/2/w /dev/stderr\ns/2/3/w /dev/stdout\nr /dev/stdin\nd";

        sed(script).run(new ByteArrayInputStream("a\nrest\n".getBytes(UTF_8)), both, both);

        assertThat(both.toString(UTF_8)).isEqualTo("1\n2\n3\nrest\n");
    }

    @Test
    void lFoldsAtSeventyColumnsAndKeepsEscapesWhole() {
        String line = "x".repeat(68);

        assertThat(sed("-n", "l").run(line + "y\n" + line + "\t\n").output())
                .isEqualTo(line + "y$\n" + line + "\\\n\\t$\n");
    }

    @Test
    void aRangeDoesNotReachPastALastLineThatItMissed() {
        assertThat(sed("-n", "3d;2,3p").run("1\n2\n3\n4\n").output()).isEqualTo("2\n");
    }

    @Test
    void anEmptyRegexNeedsOneBeforeIt() {
        assertThat(sed("p;//d").run("a\n"))
                .isEqualTo(new Result(1, "a\n", "refsed: script:1:3: no previous regular expression\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    -i p                         | refsed: unknown option -i (an extension of GNU sed;
                    --expression=p               | refsed: unknown option --expression (an extension of GNU sed; use -e)
                    -a p                         | refsed: unknown option -a
                    -n                           | refsed: no script given
                    --trace=yes p                | refsed: option --trace takes no argument
                    --dialect                    | refsed: option --dialect requires an argument
                    --dialect bsd p              | refsed: unknown dialect 'bsd'
                    --strict=2008 p              | refsed: unknown edition '2008'
                    --dialect qnx --strict=2017  | refsed: the qnx dialect has one text
                    -E --dialect psed p          | psed: illegal option 'E'
                    -f absent                    | refsed: cannot read script file absent: No such file or directory
                    """)
    void aWrongCommandLineNamesItsFault(String arguments, String diagnostic) {
        Result result = sed(arguments.split(" ")).run("a\n");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.output()).isEmpty();
        assertThat(result.diagnostics()).startsWith(diagnostic);
    }

    @Test
    void helpAndVersionNeedNoScript() {
        assertThat(sed("--help").run("").output()).startsWith("Usage: refsed");
        assertThat(sed("--version").asS2p().run("").output()).startsWith("s2p (sedspec) ");
    }
}
