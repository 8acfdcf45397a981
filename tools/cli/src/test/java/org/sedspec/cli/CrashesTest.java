package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.conformance.subject.Host;

/** Real programs that take every script, and crash on an option, where a diagnostic and a status are expected. */
@Tag("slow")
class CrashesTest {
    private TestDirectory dir;

    @BeforeEach
    void setUp(@TempDir Path directory) {
        dir = new TestDirectory(directory);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            python3 | import sys; sys.argv[1] == "-f" and [][0]                            | a Python traceback
            node    | if (process.argv[2] == "-f") null.x                                  | an uncaught JavaScript exception
            node    | if (process.argv[2] == "-f") throw "no"                              | an uncaught JavaScript exception
            node    | if (process.argv[2] == "-f") Promise.reject(new Error("no"))         | an uncaught JavaScript exception
            """)
    void anUncaughtExceptionIsNoRefusal(String runtime, String source, String report) throws IOException {
        assumeTrue(Host.current().findOnPath(runtime).isPresent(), "there is no " + runtime + " on PATH");
        Path program = Files.writeString(dir.directory().resolve("program"), source);
        assertCrashes(report, runtime, program.toString());
    }

    @Test
    void aSanitizersReportIsNoRefusal() throws IOException, InterruptedException {
        assumeTrue(Host.current().findOnPath("cc").isPresent(), "there is no cc on PATH");
        Path source = Files.writeString(dir.directory().resolve("sed.c"), """
                #include <stdlib.h>
                int main(int count, char **words) {
                    char *room = malloc(1);
                    room[words[1][0] == '-'] = 0;
                    free(room);
                    return 0;
                }
                """);
        String program = dir.directory().resolve("sed").toString();
        assumeTrue(
                succeeds("cc", "-fsanitize=address", "-o", program, source.toString()) && succeeds(program, "p"),
                "AddressSanitizer does not work here");
        assertCrashes("a sanitizer's report", program);
        assertThat(dir.results().toString()).contains("==PID==ERROR");
    }

    @Test
    void anOrderlyMessageIsARefusalWhateverItsWordsAndStatus() throws IOException {
        String sed = dir.script("calm", "[ \"$1\" = -f ] || exit 0; echo 'panic: no such script' >&2; exit 101");
        assertThat(dir.run("--only", "second", "--", sed).status()).isZero();
    }

    @Test
    void aCrashOnAnOpenPointBreaksACustom() throws IOException {
        String sed = dir.script("frail", "[ -n \"$1\" ] || kill -s SEGV $$");
        assertThat(dir.run("--only", "fourth", "--", sed).status()).isZero();
        assertThat(dir.run("--only", "fourth", "--level", "customary", "--", sed)
                        .status())
                .isOne();
    }

    @Test
    void coverageFilesAndCoreDumpsAreNotCharged() throws IOException {
        String sed = dir.script(
                "covered",
                "mkdir cov; echo $$ >cov/$$.profraw; echo >sed.gcda; head -c 20000000 /dev/zero >core.$$; exec cat");
        assertThat(dir.run("--only", "first", "--", sed).out()).doesNotContain("other files", "different results");
        assertThat(dir.outcomes().values()).containsExactly("pass", "fail");
    }

    private void assertCrashes(String report, String... sed) throws IOException {
        List<String> words = new ArrayList<>(List.of("--only", "second", "--timeout", "60", "--"));
        words.addAll(List.of(sed));
        TestDirectory.Answer answer = dir.run(words.toArray(String[]::new));
        assertThat(answer.status()).as(answer.err()).isOne();
        assertThat(answer.out()).contains("crashed with " + report);
    }

    private static boolean succeeds(String... command) throws IOException, InterruptedException {
        return new ProcessBuilder(command)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor()
                == 0;
    }
}
