package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small programs that misbehave in every way. Each notes its process ids and its scratch directory in a log. */
@Tag("slow")
class BrokenSedsTest {
    private TestDirectory dir;
    private Path log;

    @BeforeEach
    void setUp(@TempDir Path directory) {
        dir = new TestDirectory(directory);
        log = directory.resolve("log");
    }

    /** Each first looks like a correct refusal: it writes a diagnostic, and would exit with 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            1  | sleep 600                                       | did not end before the time-out
            1  | trap '' TERM; while :; do sleep 1; done         | did not end before the time-out
            1  | exec >&-; sleep 600                             | did not end before the time-out
            60 | exec yes                                        | wrote without end
            60 | exec yes >&2                                    | wrote without end
            60 | exec yes >file                                  | wrote without end
            60 | n=0; while :; do : >$((n += 1)); done           | wrote without end
            60 | kill -SEGV $$                                   | killed by signal 11
            60 | rmdir "$PWD"                                    | removed its directory
            60 | rm -r "$TMPDIR"                                 | removed its directory
            60 | chmod 0 .                                       | made it unreadable
            60 | mkdir LOG.once && exit 0                        | different results each time
            60 | ~mkdir LOG.once || exit 0~                      | different results each time
            """)
    void noneCountsAsARefusal(String timeout, String misdeed, String verdict) throws IOException {
        String sed = brokenWhen("-f", "echo no >&2; " + misdeed + "; exit 1");
        TestDirectory.Answer answer = dir.run("--only", "second", "--timeout", timeout, "--", sed);
        assertThat(answer.status()).isOne();
        assertThat(answer.out()).contains(verdict);
        assertNothingIsLeft();
    }

    @Test
    void aSedThatHangsOnOneScenarioGetsAFullReport() throws IOException {
        dir.run("--timeout", "3", "--", brokenWhen("g", "sleep 600"));
        assertThat(dir.outcomes().values()).containsExactly("pass", "fail", "fail", "fail", "observed");
    }

    @Test
    void noMoreSedsRunAtOnceThanThereAreJobs() throws IOException {
        String body = """
                for seat in 1 2 none; do mkdir LOG.$seat 2>/dev/null && break; done
                echo $seat >>LOG; sleep 0.2; rmdir LOG.$seat; exec cat""";
        dir.run("--jobs", "2", "--", dir.script("seated", body.replace("LOG", "'" + log + "'")));
        assertThat(Files.readAllLines(log)).contains("1").doesNotContain("none");
    }

    /** Without /proc, a child is known only by its environment, and only if ps shows that. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            env -i sleep 600 | test -d /proc/self
            sleep 600        | ~test -d /proc/self || MARK=$$ sh -c 'for o in -E -e; do ps $o -ww -p $$; done | grep "MARK=[0-9]"'~
            """)
    void childrenThatHoldTheStreamsAreNotWaitedForAndAreKilled(String child, String probe) throws IOException {
        KitRuns.assumeWorks(dir.directory(), probe);
        String sed = brokenWhen("", "(trap '' TERM; cd /; exec " + child + ") & echo $! >>LOG; exec cat");
        TestDirectory.Answer answer = dir.run("--only", "first/copies", "--", sed);
        assertThat(answer.status()).isZero();
        assertThat(answer.err()).contains("left processes running");
        assertNothingIsLeft();
    }

    @Test
    void aSedThatNeverReadsALargeInputIsJudgedByItsOutput() throws IOException {
        TestDirectory.Answer answer = dir.runFeatures("""
                Feature: f
                  Scenario: s
                    Given the input "«500000*a»"
                    When sed runs the script "d"
                    Then the output is empty
                """, "--", dir.script("deaf", "exit 0"));
        assertThat(answer.status()).isZero();
    }

    @Test
    void aLinkOutOfTheDirectoryIsNotFollowedWhenCleaningUp() throws IOException {
        Path precious = Files.writeString(Files.createDirectory(dir.out()).resolve("notes.txt"), "mine");
        dir.run("--only", "first/copies", "--", brokenWhen("", "ln -s '" + dir.out() + "' link; exec cat"));
        assertThat(precious).hasContent("mine");
        assertNothingIsLeft();
    }

    /** A sed that copies its input, unless its first argument is {@code argument}. */
    private String brokenWhen(String argument, String misdeed) throws IOException {
        String body =
                "[ \"$1\" = '" + argument + "' ] || exec cat\necho $$ >>LOG; echo \"${TMPDIR%/*}\" >>LOG\n" + misdeed;
        return dir.script("broken", body.replace("LOG", "'" + log + "'"));
    }

    private void assertNothingIsLeft() throws IOException {
        List<String> noted = Files.readAllLines(log);
        assertThat(noted).hasSizeGreaterThan(1);
        for (String line : noted) {
            if (line.startsWith("/")) {
                assertThat(Path.of(line)).doesNotExist();
            } else {
                // A killed process that no one has reaped has no command.
                assertThat(ProcessHandle.of(Long.parseLong(line))
                                .flatMap(process -> process.info().command()))
                        .isEmpty();
            }
        }
    }
}
