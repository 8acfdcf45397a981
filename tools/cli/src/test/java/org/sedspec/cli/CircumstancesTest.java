package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each step for links, modes, limits, signals and stages can pass and can fail. The subject is a shell that runs its
 * argument, behind a wrapper that does not give up its own process. Steps are parted by slashes between blanks.
 */
@Tag("slow")
class CircumstancesTest {
    private static final String SHELL = """
            case $1 in p | --*) exit ;; esac
            sh -c "$1"
            exit $?""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            the symbolic link d/l to ../f       | the output is "x"                      | cat d/l                  | cat d/l; rm d/l; cp f d/l
            the symbolic link l to f            | the file l holds "x"                   | rm l; cp f l             | :
            the directory d                     | d/l is a symbolic link to ../f         | ln -s ../f d/l           | ln -s f d/l
            the hard link h to f                | the files f and h are the same file    | :                        | rm h; cp f h
            the hard link h to f                | the files f and h are different files  | rm h; cp f h             | :
            the file f has the mode 604         | the file f has the mode 604            | :                        | chmod 644 f
            the file f has the mode 604         | the file f has the mode 604            | :                        | echo >>f
            the umask is 027                    | the file new has the mode 640          | : >new                   | umask 0; : >new
            the limit on open files is 64       | the output is "64«LF»64"               | ulimit -Sn; ulimit -Hn   | echo 1024
            the limit on file size is 1024 bytes | sed fails with a diagnostic / other files may appear | head -c 5000 /dev/zero >b | head -c 500 /dev/zero >b
            standard output is a closed pipe    | sed is ended by the signal PIPE        | echo                     | :
            standard output is a closed pipe / the signal PIPE is ignored | sed fails with a diagnostic | cat f | :
            the input is shared with a later reader | the unread input is "b"            | read l                   | cat
            for each N from 8 to 10, the file f«N» "«N»" | the output is "8«LF»9«LF»10"  | cat «8..10*f«N» »        | cat f8 f10
            the directory d | sed gets the signal TERM / sed is ended by the signal TERM | cat                      | read l; exit 0
            the directory d | sed gets the signal HUP / sed is ended by the signal HUP   | trap 'rm t; exit 129' HUP; : >t; cat | : >t; cat
            the signal INT is ignored | sed gets the signal INT / more input arrives "c" / the output is "a«LF»b«LF»c" | cat | head -n 1
            the directory d | sed has read the input so far / the file f becomes "y" / the output is "y" | cat >/dev/null; cat f | cat f; cat >/dev/null
            the directory d | the output so far is "a«LF»b" / more input arrives "c" / the output is "a«LF»b«LF»c" | cat | sort
            the directory d | the file o so far holds "a«LF»b" / the file o holds "a«LF»b" | cat >o                 | sort >o
            the directory d                     | the exit status is 5                   | exit 5                   | exit 4
            the directory d                     | the exit status is 130                 | exit 130                 | exit 131
            the directory d                     | standard error holds "x"               | cat f >&2                | cat f f >&2
            """)
    void passesAndFails(String given, String then, String right, String wrong, @TempDir Path directory)
            throws IOException {
        String scenario = """
                  Scenario: %s
                    Given the input "a«LF»b"
                    And the file f "x"
                    And %s
                    When sed runs the script "%s"
                    And %s
                """;
        String features = "Feature: f\n" + scenario.formatted("right", given, right, then)
                + scenario.formatted("wrong", given, wrong, then);
        TestDirectory dir = new TestDirectory(directory);
        TestDirectory.Answer answer =
                dir.runFeatures(features.replace(" / ", "\nAnd "), "--timeout", "4", "--", dir.script("shell", SHELL));
        assertThat(dir.outcomes().values()).as(answer.out()).containsExactly("pass", "fail");
    }

    @Test
    void aSedThatCannotRunUnderALimitAtAllIsSkipped(@TempDir Path directory) throws IOException {
        TestDirectory dir = new TestDirectory(directory);
        TestDirectory.Answer answer = dir.runFeatures("""
                Feature: f
                  Scenario: s
                    Given the limit on open files is 20
                    When sed runs the script "d"
                    Then sed succeeds
                """, "--", dir.script("greedy", "[ $(ulimit -n) -gt 20 ]"));
        assertThat(answer.out() + answer.err()).contains("even the script 'p' does not run under ulimit -n 20");
    }
}
