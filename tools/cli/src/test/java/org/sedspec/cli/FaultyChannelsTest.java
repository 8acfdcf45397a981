package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.sedspec.cli.KitRuns.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tools that garble or are missing, seds that run away and channels that break. The sed is blamed only for its own. */
@Tag("slow")
class FaultyChannelsTest {
    private static final String BYTES = """
            Feature: f
              Scenario: ascii
                Given the input "q\\%"
                When sed runs the script "s/q/z/"
                Then the output is "z\\%"
              Scenario: high
                Given the input "«xFF»"
                When sed runs the script "p"
                Then the output is "«xFF»«LF»«xFF»"
              Scenario: nul
                Given the input "a«NUL»"
                When sed runs the script ""
                Then the output is "a«NUL»"
            """;

    private static final String THREE = """
            Feature: f
              Scenario: before
                Given the input "a"
                When sed runs the script ""
                Then the output is "a"
              Scenario: trouble
                When sed runs the script "trouble"
                Then sed fails with a diagnostic
              Scenario: after
                Given the input "b"
                When sed runs the script ""
                Then the output is "b"
            """;

    private TestDirectory dir;
    private Path directory;

    @BeforeEach
    void setUp(@TempDir Path scratch) throws IOException {
        directory = scratch;
        dir = new TestDirectory(scratch);
        Files.createDirectory(scratch.resolve("tmp"));
    }

    /** JUnit would warn of each link. */
    @AfterEach
    void removeLinks() throws IOException {
        KitRuns.shell(directory, "rm -rf bin");
    }

    /** A shell that has only these programs, and these functions in place of its own commands. */
    private String shell(String programs, String functions) throws IOException {
        Path bin = Files.createDirectory(directory.resolve("bin"));
        for (String name : programs.split(" ", -1)) {
            Files.createSymbolicLink(bin.resolve(name), program(name));
        }
        Path first = Files.writeString(directory.resolve("functions"), functions + "\n");
        return "cat " + first + " - | PATH=" + bin + " TMPDIR=" + directory + "/tmp " + program("bash");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            od        | ~:~                                                                | pass pass pass
            hexdump   | ~od() { echo 00; }~                                                | pass pass pass
            od        | ~printf() { command printf "$@" | tr q x; }~                       | pass pass pass
            od base64 | ~od() { command od "$@" | tr 7 6; }; base64() { :; }~              |
            od        | ~od() { tr '\\377' '?' | command od "$@"; }~                       | pass skip pass
            od        | ~od() { tr -d '\\000' | command od "$@"; }~                        | pass skip skip
            od        | ~od() { command od -An -tx1; }~                                    |
            od head   | ~od() { head -c 9000 | command od "$@"; }~                         |
            od        | ~printf() { command printf "$@" | tr '\\377' x; }; echo() { case $1 in -n) ;; *) command echo "$@";; esac; }~ | pass skip pass
            od md5sum | ~cat() { tr 7 6; }~                                                |
            od        | ~md5sum() { echo 0; }~                                             | pass pass pass
            """)
    void toolsThatGarble(String programs, String functions, String outcomes) throws IOException {
        TestDirectory.Answer answer =
                dir.runFeatures(BYTES, "--via", shell("sed mkdir rm tr " + programs, functions), "--", "sed");
        if (outcomes == null) {
            assertThat(answer.status()).as(answer.out()).isEqualTo(2);
            assertThat(answer.err()).containsPattern("unharmed|garble|damaged|relied on");
        } else {
            assertThat(answer.status()).as(answer.err()).isZero();
            assertThat(String.join(" ", dir.outcomes().values())).isEqualTo(outcomes);
        }
        assertThat(directory.resolve("tmp")).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            sleep   | 1  | trap '' TERM; sleep 600 & echo $! >$LOG; wait | did not end before the time-out
            timeout | 1  | echo $$ >$LOG; exec sleep 600                 | did not end before the time-out
            sleep   | 60 | exec yes                                      | wrote without end
            sleep   | 60 | yes >file; exit 0                             | wrote without end
            sleep   | 60 | kill -SEGV $$                                 | killed by signal 11
            sleep   | 60 | echo 'Traceback (most recent call last):' >&2; echo '  File "s.py", line 1, in f' >&2; echo 'KeyError: 1' >&2 | crash
            sleep   | 60 | rm -r "$TMPDIR"                               | removed its directory
            sleep   | 60 | mkdir $LOG.once 2>&- && exit 1; exit 0        | different results
            """)
    void aBrokenSedCostsOneScenario(String guard, String timeout, String trouble, String said) throws IOException {
        Path log = directory.resolve("log");
        String sed = dir.script(
                "sed",
                "PATH='%s' LOG=%s\n[ \"$1\" = trouble ] || exec cat\necho no >&2\n%s\nexit 1"
                        .formatted(System.getenv("PATH"), log, trouble));
        String via = shell("mkdir rm cat base64 md5sum wc head " + guard, "");
        TestDirectory.Answer answer = dir.runFeatures(THREE, "--timeout", timeout, "--via", via, "--", sed);
        assertThat(answer.out() + answer.err()).contains(said);
        assertThat(dir.outcomes().values()).containsExactly("pass", "fail", "pass");
        assertThat(directory.resolve("tmp")).isEmptyDirectory();
        if (Files.exists(log)) {
            long process = Long.parseLong(Files.readString(log).strip());
            assertThat(ProcessHandle.of(process).flatMap(left -> left.info().command()))
                    .isEmpty();
        }
    }

    @Test
    void theGuardAgainstFloodsDoesNotStopARuntimeFromStarting() throws IOException {
        String sed = dir.script("sed", "[ $(ulimit -f) = unlimited ] || exit 137\nexec cat");
        TestDirectory.Answer answer = dir.run("--only", "first/copies", "--via", "sh", "--", sed);
        assertThat(answer.status()).as(answer.out() + answer.err()).isZero();
    }

    @Test
    void aRunThatStopsEarlyLeavesNothingBehind() throws IOException {
        String via = "TMPDIR=" + directory + "/tmp sh";
        String sed = dir.script("sed", "exec cat");
        TestDirectory.Answer answer =
                TestDirectory.sedspec("run", "--fail-fast", "--out", dir.out().toString(), "--via", via, "--", sed);
        assertThat(answer.status()).as(answer.err()).isEqualTo(1);
        assertThat(directory.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void aSedThatHangsOnEverythingIsGivenUpOn() throws IOException {
        Path baseline = directory.resolve("baseline");
        TestDirectory.Answer answer = dir.run(
                "--timeout",
                "1",
                "--baseline",
                baseline.toString(),
                "--update-baseline",
                "--via",
                "sh",
                "--",
                dir.script("sed", "exec sleep 600"));
        assertThat(answer.status()).as(answer.err()).isEqualTo(1);
        assertThat(dir.outcomes()).containsExactly(entry("first/copies", "fail"), entry("first/doubles", "fail"));
        assertThat(baseline).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ~echo Connection refused >&2; exit 255~ | sed                  | ended with status 255 | it said: Connection refused
            ~echo Password:~                        | sed                  | before it begins      | Password:
            ~head -c 9000 | sh~                     | sed                  | before it begins      | cut off
            ~sh | head -c 9000~                     | sed                  | cut off               | in its first part
            ~sh | grep -v '^@end'~                  | sed                  | damaged               | checksum
            sh                                      | no-such-sed          | cannot start          | not found on PATH
            sh                                      | env no-such-sed      | cannot start          | hint:
            """)
    void noVerdict(String via, String sed, String first, String second) throws IOException {
        TestDirectory.Answer answer =
                dir.run(Stream.concat(Stream.of("--via", via, "--"), Stream.of(sed.split(" ", -1)))
                        .toArray(String[]::new));
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains(first, second);
        assertThat(dir.out().resolve("results.json")).doesNotExist();
    }
}
