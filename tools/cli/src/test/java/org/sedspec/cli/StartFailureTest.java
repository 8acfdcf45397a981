package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.conformance.subject.Host;

/** A sed that never started gets no verdict, and one that started gets one, however bad it is. */
@Tag("slow")
class StartFailureTest {
    private TestDirectory dir;
    private Path baseline;

    @BeforeEach
    void setUp(@TempDir Path directory) {
        dir = new TestDirectory(directory);
        baseline = directory.resolve("baseline.txt");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            python3 # exec python3 -m no_such_sed "$@"                     # No module named no_such_sed # PYTHONPATH
            python3 # exec python3 -c 'import no_such_part' "$@"           # no_such_part                # PYTHONPATH
            python3 # exec python3 -c 'def (' "$@"                         # SyntaxError                 # does not compile
            node    # exec node ./no-such-sed.js "$@"                      # Cannot find module          # empty directory
            perl    # exec perl -MNoSuchSed -e 1 -- "$@"                   # Can't locate NoSuchSed      # empty directory
            sh      # no-such-sed "$@" | cat                               # not found                   # empty directory
            sh      # echo "could not find Cargo.toml in $PWD" >&2; exit 101 # Cargo.toml                # build it first
            sh      # echo "job $$ in $PWD: Dienst antwortet nicht" >&2; exit 3 # antwortet nicht        # empty directory
            sh      # echo 'Error occurred during initialization of VM'; exit 1 # initialization of VM   # empty directory
            sh      # echo "> sed $1"; echo 'no package.json' >&2; exit 254 # package.json               # build it first
            sh      # [ -z "$1" ] || echo 'No rule to make target'; exit 2 # No rule to make             # build it first
            sh      # exit 127                                             # status 127                  # empty directory
            """)
    void noVerdict(String program, String wrapper, String message, String hint) throws IOException {
        assumeTrue(Host.current().findOnPath(program).isPresent(), "there is no " + program + " on PATH");
        TestDirectory.Answer answer = run(wrapper);
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains("cannot start", message, "hint: ", hint);
        assertThat(baseline).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exec cat \"$@\"",
                "exit 1",
                "kill -s SEGV $$",
                "echo 'not implemented' >&2; exit 1",
                "echo \"unknown command: $1\" >&2; exit 1",
                "case $1 in s*) exec cat ;; esac; echo 'bad script' >&2; exit 1",
                "echo \"thread 'main' panicked at src/main.rs:2:5:\" >&2; exit 101"
            })
    void aVerdict(String sed) throws IOException {
        assertThat(run(sed).err()).doesNotContain("cannot start");
        assertThat(baseline).content().contains("first/doubles");
    }

    private TestDirectory.Answer run(String script) throws IOException {
        String sed = dir.script("sed", script);
        return dir.run("--baseline", baseline.toString(), "--update-baseline", "--timeout", "60", "--", sed);
    }
}
