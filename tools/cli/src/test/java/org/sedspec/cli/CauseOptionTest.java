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

    private static final String FEATURES = Desk.FEATURES + """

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

    private Desk desk;
    private String sed;

    @BeforeEach
    void writeASedWithTwoFaults() throws IOException {
        desk = new Desk(directory);
        sed = desk.script("flawed", "case $1 in y*) echo no y >&2; exit 1;; p) exec sed '';; esac; exec sed \"$@\"");
    }

    @Test
    void oneCauseIsRunAgainUnderTheSameNumberUntilItIsMended() throws IOException {
        assertThat(desk.runFeatures(FEATURES, "--", sed).out())
                .contains("1. `y` is refused", "2. `p` gives wrong output");
        String whole = desk.results().toString();
        for (int round = 0; round < 2; round++) {
            Desk.Answer again = desk.runFeatures(FEATURES, "--cause", "2", "--", sed);
            assertThat(again.status()).isEqualTo(1);
            assertThat(again.out()).contains(": 1 scenario\n", "first/doubles").doesNotContain("`y`");
        }
        assertThat(desk.runFeatures(FEATURES, "--cause", "2", "--", "sed").status())
                .isZero();
        assertThat(desk.results().toString()).isEqualTo(whole);
        assertThat(desk.out().resolve("cause/index.html")).exists();
    }

    @Test
    void aCauseThatIsNotThereGetsNoVerdict() throws IOException {
        Desk.Answer first = desk.runFeatures(FEATURES, "--cause", "1", "--", sed);
        assertThat(first.status()).isEqualTo(2);
        assertThat(first.err()).contains("run once without it");
        desk.runFeatures(FEATURES, "--", sed);
        assertThat(desk.runFeatures(FEATURES, "--cause", "3", "--", sed).err())
                .contains("there is no cause 3", "which has 2");
        assertThat(desk.runFeatures(FEATURES, "--cause", "1", "--profile", "qnx", "--", sed)
                        .err())
                .contains("give --profile posix-2017");
    }

    @Test
    void shardsMergeToTheSameCausesWithoutTheFeatureFiles() throws IOException {
        List<String> report =
                new ArrayList<>(List.of("report", "--out", desk.out().toString()));
        for (int index = 1; index <= 3; index++) {
            desk.runFeatures(FEATURES, "--shard", index + "/3", "--", sed);
            report.add(Files.move(desk.out().resolve("results.json"), directory.resolve(index + ".json"))
                    .toString());
        }
        desk.runFeatures(FEATURES, "--", sed);
        String whole = desk.results().toString();
        Files.delete(desk.out().resolve("results.json"));
        Files.delete(directory.resolve("sample.feature"));
        assertThat(Desk.sedspec(report.toArray(new String[0])).out()).contains("1. `y` is refused");
        assertThat(desk.results().toString()).isEqualTo(whole);
    }

    @Test
    void resultsFromBeforeThereWereCausesGetThem() throws IOException {
        desk.runFeatures(FEATURES, "--", sed);
        ObjectNode old = (ObjectNode) desk.results();
        old.remove("causes");
        Path file = Files.writeString(directory.resolve("old.json"), old.toString());
        assertThat(Desk.sedspec("report", "--out", desk.out().toString(), file.toString())
                        .status())
                .isZero();
        assertThat(desk.results().get("causes"))
                .extracting(cause -> cause.get("scenarios").size())
                .containsExactly(4, 1);
    }
}
