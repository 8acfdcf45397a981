package org.sedspec.cli;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    private TestDirectory dir;
    private String copier;

    @BeforeEach
    void setUp(@TempDir Path directory) throws IOException {
        dir = new TestDirectory(directory);
        copier = dir.script("copier", "exec cat");
    }

    @Test
    void theReferencePassesAndAllReportsAreWritten() throws IOException {
        assertThat(dir.run("--level", "customary").status()).isZero();
        assertThat(dir.out().toFile().list())
                .containsExactlyInAnyOrder("results.json", "index.html", "junit.xml", "summary.md", "badge.svg");
        assertThat(dir.results().get("clauses").findValuesAsText("verdict"))
                .containsExactly("pass", "pass", "pass", "observed", "untestable");
        assertThat(dir.results().toString()).contains("keeps it missing");
    }

    @Test
    void aSedThatOnlyCopiesFails() throws IOException {
        assertThat(dir.run("--", copier).status()).isOne();
        assertThat(dir.outcomes())
                .containsExactly(
                        entry("first/copies", "pass"),
                        entry("first/doubles", "fail"),
                        entry("second/refuses", "fail"),
                        entry("third/starts-empty", "fail"),
                        entry("fourth/ending", "observed"));
    }

    @Test
    void aBrokenCustomFailsOnlyAtItsLevel() throws IOException {
        assertThat(dir.run("--only", "third", "--", copier).status()).isZero();
        assertThat(dir.run("--only", "third", "--level", "customary", "--", copier)
                        .status())
                .isOne();
    }

    @Test
    void globsMatchClauseAndScenarioIds() throws IOException {
        TestDirectory.Answer answer =
                dir.run("--only", "f[io]*", "--only", "*/refuse?", "--skip", "*doubles", "--skip", "typo");
        assertThat(dir.outcomes().keySet()).containsExactly("first/copies", "second/refuses", "fourth/ending");
        assertThat(answer.err()).contains("'typo' matches no id");
    }

    @Test
    void resultsDoNotDependOnTheNumberOfJobs() throws IOException {
        dir.run("--jobs", "1", "--", copier);
        String one = dir.results().toString();
        dir.run("--jobs", "5", "--", copier);
        assertThat(dir.results().toString()).isEqualTo(one);
    }

    @Test
    void failFastKeepsAllUpToTheFirstFailure() throws IOException {
        assertThat(dir.run("--fail-fast", "--jobs", "5", "--", copier).status()).isOne();
        assertThat(dir.outcomes().keySet()).containsExactly("first/copies", "first/doubles");
    }

    @Test
    void shardsSplitExactlyAndMergeToTheWhole() throws IOException {
        dir.run("--", copier);
        String scenarios = dir.results().get("scenarios").toString();
        String clauses = dir.results().get("clauses").toString();
        List<String> report =
                new ArrayList<>(List.of("report", "--out", dir.out().toString()));
        for (int index = 3; index >= 1; index--) {
            dir.run("--shard", index + "/3", "--", copier);
            Path kept = dir.directory().resolve(index + ".json");
            report.add(Files.move(dir.out().resolve("results.json"), kept).toString());
        }
        assertThat(TestDirectory.sedspec(report.toArray(new String[0])).err()).isEmpty();
        assertThat(dir.results().get("scenarios").toString()).isEqualTo(scenarios);
        assertThat(dir.results().get("clauses").toString()).isEqualTo(clauses);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --profile vms                   | unknown profile 'vms'
            --level open                    | unknown level 'open'
            --only nothing                  | matches no scenario
            --only fifth                    | matches no scenario
            --only [a                       | malformed
            --jobs 0                        | --jobs takes
            --timeout NaN                   | --timeout takes
            --shard 0/2                     | --shard takes
            --shard 3/2                     | --shard takes
            --shard 9/9                     | shard 9/9 is empty
            --update-baseline               | needs --baseline
            --baseline HERE/none.txt        | there is no baseline
            --out HERE/copier/below         | copier
            --features HERE/none            | no such file
            --frobnicate                    | Unknown option
            --                              | no sed follows
            -- no-such-sed                  | not found on PATH
            -- HERE/none                    | no such file
            -- HERE                         | it is a directory
            -- HERE/sample.feature          | not executable
            -- env A=1 no-such-sed          | cannot start env A=1 no-such-sed
            -- sh HERE/none.sh              | cannot start sh
            """)
    void badInputIsOneMessageAndNoVerdict(String arguments, String cause) throws IOException {
        TestDirectory.Answer answer =
                dir.run(arguments.replace("HERE", dir.directory().toString()).split(" "));
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err().replace("sedspec: hint: ", ""))
                .startsWith("sedspec: ")
                .containsOnlyOnce("sedspec: ")
                .contains(cause);
        assertThat(answer.out()).isEmpty();
        assertThat(dir.out()).doesNotExist();
    }

    @Test
    void argumentsVariablesAndFileNamesArriveByteForByte() throws IOException {
        String echo = dir.script("echo", "printf '[%s]' \"$@\" \"$WORD\"; [ -z \"$WORD\" ] || cat \"$WORD\" >\"$1\"");
        TestDirectory.Answer answer = dir.runFeatures("""
                Feature: Bytes
                  Scenario: plain
                    When sed runs with ' a ' '' 'b"c' «x27»$x«LF»
                    Then the output is "[ a ][][b"c]['$x«LF»][]«NO-EOL»"
                  Scenario: eight bits
                    Given the variable WORD is "d/«xFF»é"
                    And the file d/«xFF»é "«NUL»«CR»"
                    When sed runs with «x80»«x27» «LF»
                    Then the output is "[«x80»'][«LF»][d/«xFF»é]«NO-EOL»"
                    And the file «x80»«x27» holds "«NUL»«CR»"
                """, "--", echo);
        assertThat(answer.status()).as(answer.out()).isZero();
    }

    @Test
    void aTranslatorIsTheSedByAnotherNameUnlessOneIsGiven() throws IOException {
        String features = """
                Feature: Translation
                  Scenario: by name
                    When s2p runs with -e p
                    Then the output is "s2p"
                """;
        String psed = dir.script("psed", "echo \"${0##*/}\"");
        assertThat(dir.runFeatures(features, "--", psed).status()).isZero();
        assertThat(dir.runFeatures(features, "--", "sh", psed).status()).isZero();
        assertThat(dir.runFeatures(features, "--s2p", "sh '" + psed + "'", "--", psed)
                        .status())
                .isOne();
    }
}
