package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A scenario passes where a shell can do what it needs, and is skipped with the reason elsewhere. The rows that pass on
 * Linux are skipped under {@code .ci/bsd-like-host}, or on a Mac. Steps are parted by slashes between blanks.
 */
class HostLimitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            echo >"$(printf '\\377')" | that is not UTF-8 | the file «xFF» "a" / sed runs with p «xFF» / the output is "a«LF»a"
            echo >"$(printf '\\377')" | that is not UTF-8 | the input "a" / sed runs with -n 'w «xFF»' / the file «xFF» holds "a"
            echo >a && ! test -e A    | only in case      | the file a "x" / the file A "y" / sed runs with '' a A / the output is "x«LF»y"
            echo >a && ! test -e A    | only in case      | the file a "x" / sed runs with -n 'w A' a / the file A holds "x"
            echo >"$(printf %0999d 0)" | of 999 bytes     | the file «999*x» "a" / sed runs with '' «999*x» / the output is "a"
            ln -s "$(printf %05000d 0)" l | of 5000 bytes | the symbolic link l to «5000*x» / sed runs with p / the output is empty
            test -e /dev/full         | no /dev/full      | the input "a" / sed runs with -n 'w /dev/full' / sed fails with a diagnostic
            true                      | none              | the input "a" / sed runs with 'r «999*x»' / the output is "a"
            true                      | none              | the file f "a" / sed runs with '' «505*./»f / the output is "a"
            """)
    void passesOrIsSkipped(String probe, String reason, String steps, @TempDir Path directory) throws IOException {
        boolean possible = KitRuns.shell(directory, probe).status() == 0;
        TestDirectory dir = new TestDirectory(directory);

        TestDirectory.Answer answer =
                dir.runFeatures("Feature: f\nScenario: s\nGiven " + steps.replace(" / ", "\nAnd "));

        assertThat(answer.out() + answer.err()).contains(possible ? "PASS" : reason);
        assertThat(dir.outcomes().values()).containsExactly(possible ? "pass" : "skip");
    }
}
