package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each Then step, and each default, can pass and can fail. The subject is a shell that runs its argument. */
class ExpectationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            the output is "a"                | echo a                       | printf a
            the output is empty              | echo a >&2                   | echo
            the output is not empty          | echo                         | :
            the output contains "b c"        | echo a b c                   | echo b
            the unfolded output is "ab$"     | printf 'a\\\\\\nb$\\n'       | printf 'a\\nb$\\n'
            the output is folded             | printf 'a\\\\\\nb$\\n'       | printf 'a\\nb$\\n'
            the file new holds "a"           | echo a >new                  | echo b >new
            the file new is empty            | : >new                       | :
            the file new is empty            | : >new                       | mkfifo new
            the file given does not exist    | rm given                     | :
            the unread input is "two"        | read line                    | cat
            sed succeeds                     | :                            | exit 1
            sed succeeds                     | :                            | : >other
            sed succeeds                     | :                            | mkdir other
            sed succeeds                     | :                            | echo >>given
            sed succeeds                     | : >"$TMPDIR/own"             | rm given
            sed fails with a diagnostic      | echo no >&2; exit 255        | exit 1
            sed fails with a diagnostic      | echo no >&2; exit 1          | echo no >&2
            sed may succeed or fail          | exit 3                       | kill -9 $$
            the diagnostic contains "`x'"    | echo 'bad "x"' >&2           | echo bad x >&2
            standard error is empty          | echo                         | echo >&2
            standard error is not empty      | echo >&2                     | echo
            other files may appear           | : >other                     | rm given
            """)
    void passesAndFails(String step, String right, String wrong, @TempDir Path directory) throws IOException {
        String scenario = """
                  Scenario: %s
                    Given the seekable input "one«LF»two"
                    And the file given "x"
                    When sed runs the script "%s"
                    Then %s
                """;
        TestDirectory dir = new TestDirectory(directory);
        dir.runFeatures(
                "Feature: f\n" + scenario.formatted("right", right, step) + scenario.formatted("wrong", wrong, step),
                "--",
                dir.script("shell", "case $1 in p | --*) ;; *) eval \"$1\" ;; esac"));
        assertThat(dir.outcomes().values()).containsExactly("pass", "fail");
    }
}
