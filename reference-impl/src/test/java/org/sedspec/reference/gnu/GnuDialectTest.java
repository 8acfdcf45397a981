package org.sedspec.reference.gnu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.interpreter.io.Sink;
import org.sedspec.reference.Refsed;

/** What the scenarios of the gnu profile cannot show: the Java API, the wording, and the trace. */
@Timeout(120)
class GnuDialectTest {
    @TempDir
    Path directory;

    private Refsed gnu(String... arguments) {
        return Refsed.withArguments(Stream.concat(Stream.of("--dialect", "gnu"), Stream.of(arguments))
                        .toArray(String[]::new))
                .directory(directory);
    }

    @ParameterizedTest
    @ValueSource(strings = {"e", "9e echo ran", "s/x/echo ran/e"})
    void aScriptThatCouldRunACommandIsRefusedWholeUnlessTheCallerAllowsIt(String script) {
        Refsed.Result result = gnu("-e", "w made", "-e", script).run("echo ran\n");

        assertThat(result)
                .isEqualTo(new Refsed.Result(
                        1, "", "refsed: -e #2:1:1: e runs a command, which the caller has not allowed\n"));
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void theSandboxOutweighsTheCallersLeave() {
        assertThat(gnu("--sandbox", "e").allowingCommands().run("echo ran\n").status())
                .isEqualTo(1);
    }

    @Test
    void aCommandGetsTheDirectoryTheEnvironmentAndItsExactBytes() throws IOException {
        Files.createFile(directory.resolve("here"));

        Refsed.Result result = gnu("e").allowingCommands()
                .environment(Map.of("WORD", "given"))
                .run("echo * $WORD ${HOME-unset} '-é%s'; echo wrong >&2\n");

        assertThat(result).isEqualTo(new Refsed.Result(0, "here given unset -é%s\n", "wrong\n"));
    }

    @Test
    void anInterruptEndsARunThatWaitsForACommand() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        AtomicInteger status = new AtomicInteger();
        Thread run = new Thread(() -> status.set(gnu("e echo up; exec /bin/sleep 600")
                .allowingCommands()
                .run(
                        new ByteArrayInputStream(new byte[] {'\n'}),
                        new Sink((bytes, from, to) -> started.countDown()),
                        OutputStream.nullOutputStream())));
        run.start();
        started.await();
        run.interrupt();
        run.join();

        assertThat(status).hasValue(Refsed.INTERRUPTED);
    }

    @Test
    void wherePosixIsToBeKeptOnlyAnEscapeThatItLacksGetsAWarning() {
        assertThat(gnu("--posix", "s/\\(a\\)\\+\\./\\1\\&\\U/").run("a+.\n"))
                .isEqualTo(new Refsed.Result(0, "a&U\n", """
                        refsed: script:1:8: warning: '\\+' is not portable
                        refsed: script:1:17: warning: '\\U' is not portable
                        """));
        assertThat(gnu("s/a\\+/\\U&/").run("a\n").diagnostics()).isEmpty();
    }

    @Test
    void aGroupThatAnAddressLacksIsAnErrorBehindAnEmptyRegex() {
        assertThat(gnu("/\\(a\\)/s//\\2\\1/").run("a\n"))
                .isEqualTo(new Refsed.Result(
                        1, "", "refsed: script:1:1: \\2 refers to a group that the last RE does not have\n"));
        assertThat(gnu("/\\(a\\)/s//<\\1>/;s/a/&/;s//[\\1]/").run("a\n").output())
                .isEqualTo("<[]>\n");
        assertThat(gnu("--posix", "/a/s//[\\1]/").run("a\n").output()).isEqualTo("[]\n");
    }

    @Test
    void standardInputIsNoFileToWrite() {
        assertThat(gnu("w /dev/stdin").run("a\n"))
                .isEqualTo(new Refsed.Result(4, "", "refsed: cannot write to /dev/stdin: it is standard input\n"));
    }

    @Test
    void helpAndVersionNameTheDialect() {
        assertThat(gnu("--version", "-k").run("").output()).endsWith(", in the dialect of GNU sed 4.10\n");
        assertThat(gnu("--help", "--version").run("").output()).contains("--in-place", "--trace");
        assertThat(gnu("p", "--dialect", "psed").run("").diagnostics()).contains("before the first operand");
    }

    @Test
    void debugShowsTheScriptAndEachStep() {
        assertThat(gnu("--debug", "\\%1%{s21232;h}").run("1\n").output()).isEqualTo("""
                SED PROGRAM:
                  /1/{
                    s/1/3/
                    h
                  }
                INPUT:   'STDIN' line 1
                PATTERN: 1
                COMMAND: /1/{
                COMMAND: s/1/3/
                PATTERN: 3
                COMMAND: h
                HOLD:    3
                END-OF-CYCLE:
                3
                """);
    }

    @Test
    void aTraceTellsTheExtensionsWithTheirClauses() {
        Refsed.Result result =
                gnu("--trace", "1~2,+1s/a/\\u&/M;/A/I,~2F;Tx;z;:x;N").run("a\n");

        assertThat(result.output()).isEqualTo("-\n\n");
        assertThat(result.diagnostics())
                .containsSubsequence(
                        "line 1 is one of 1~2  [gnu.step.basic]",
                        "line 1 is not 1 or more past the start of the range  [gnu.relative.basic]",
                        "\\u turns the next character to upper case  [gnu.case.basic]",
                        "[gnu.multiline.basic]",
                        "[gnu.ignore-case.basic]",
                        "line 1 is not at or past the next multiple of 2  [gnu.multiple.basic]",
                        "writes the name of the input file  [gnu.file-name.basic]",
                        "does not branch, since the t flag is set  [gnu.test-not.basic]",
                        "clears the t flag",
                        "empties the pattern space: pattern space \"\"  [gnu.zap.basic]",
                        "finds no next line and goes to the end of the script  [gnu.last-line.basic]",
                        "[cycle.automatic-print]");
    }
}
