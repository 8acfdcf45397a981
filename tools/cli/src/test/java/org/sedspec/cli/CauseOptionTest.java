package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Causes as a user meets them, with feature files of the user's own. */
class CauseOptionTest {

    private static final String FEATURES = TestDirectory.FEATURES + """

              @clause:maps
              Rule: Mapping
                Scenario Outline: <to>
                  Given the input "a"
                  When sed runs the script "y/a/<to>/"
                  Then the output is "<to>"
                  Examples:
                    | to |
                    | b  |
                    | c  |
                    | d  |
                    | e  |
            """;

    @TempDir
    Path directory;

    private TestDirectory dir;
    private String sed;

    @BeforeEach
    void writeASedWithTwoFaults() throws IOException {
        dir = new TestDirectory(directory);
        sed = dir.script("flawed", "case $1 in y*) echo no y >&2; exit 1;; p) exec sed '';; esac; exec sed \"$@\"");
    }

    @Test
    void oneCauseIsRunAgainUnderTheSameNumberUntilItIsMended() throws IOException {
        assertThat(dir.runFeatures(FEATURES, "--", sed).out())
                .contains("2. `y` is refused", "1. “Printing”, but `p` fails to print `a`");
        String whole = dir.results().toString();
        for (int round = 0; round < 2; round++) {
            TestDirectory.Answer again = dir.runFeatures(FEATURES, "--cause", "1", "--", sed);
            assertThat(again.status()).isEqualTo(1);
            assertThat(again.out()).contains(": 1 scenario\n", "first/doubles").doesNotContain("`y`");
        }
        assertThat(dir.runFeatures(FEATURES, "--cause", "1", "--", "sed").status())
                .isZero();
        assertThat(dir.results().toString()).isEqualTo(whole);
        assertThat(dir.out().resolve("cause/index.html")).exists();
    }

    @Test
    void aCauseThatIsNotThereGetsNoVerdict() throws IOException {
        TestDirectory.Answer first = dir.runFeatures(FEATURES, "--cause", "1", "--", sed);
        assertThat(first.status()).isEqualTo(2);
        assertThat(first.err()).contains("run once without it");
        dir.runFeatures(FEATURES, "--", sed);
        assertThat(dir.runFeatures(FEATURES, "--cause", "3", "--", sed).err())
                .contains("there is no cause 3", "which has 2");
        assertThat(dir.runFeatures(FEATURES, "--cause", "1", "--profile", "qnx", "--", sed)
                        .err())
                .contains("give --profile posix-2017");
    }

    @Test
    void shardsMergeToTheSameCausesWithoutTheFeatureFiles() throws IOException {
        List<String> report =
                new ArrayList<>(List.of("report", "--out", dir.out().toString()));
        for (int index = 1; index <= 3; index++) {
            dir.runFeatures(FEATURES, "--shard", index + "/3", "--", sed);
            report.add(Files.move(dir.out().resolve("results.json"), directory.resolve(index + ".json"))
                    .toString());
        }
        dir.runFeatures(FEATURES, "--", sed);
        String whole = dir.results().toString();
        Files.delete(dir.out().resolve("results.json"));
        Files.delete(directory.resolve("sample.feature"));
        assertThat(TestDirectory.sedspec(report.toArray(new String[0])).out()).contains("2. `y` is refused");
        assertThat(dir.results().toString()).isEqualTo(whole);
    }

    @Test
    void resultsFromBeforeThereWereCausesGetThem() throws IOException {
        dir.runFeatures(FEATURES, "--", sed);
        ObjectNode old = (ObjectNode) dir.results();
        old.remove("causes");
        Path file = Files.writeString(directory.resolve("old.json"), old.toString());
        assertThat(TestDirectory.sedspec("report", "--out", dir.out().toString(), file.toString())
                        .status())
                .isZero();
        assertThat(dir.results().get("causes"))
                .extracting(cause -> cause.get("scenarios").size())
                .containsExactly(4, 1);
    }
}
