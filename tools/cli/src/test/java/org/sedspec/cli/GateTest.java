package org.sedspec.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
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
import org.junit.jupiter.params.provider.ValueSource;

/** The subject only copies its input, and so fails first/doubles and second/refuses. */
class GateTest {
    private static final String EXACT = "first/doubles\nsecond/refuses\n";

    private TestDirectory dir;
    private Path baseline;

    @BeforeEach
    void setUp(@TempDir Path directory) {
        dir = new TestDirectory(directory);
        baseline = directory.resolve("baseline.txt");
    }

    @Test
    void aRecordedBaselinePassesAndItsFailuresAreStillFailures() throws IOException {
        assertThat(run("--update-baseline").out()).contains("2 added, 0 removed, 2 in all");
        assertThat(Files.readString(baseline)).startsWith("# ").endsWith("\n\n" + EXACT);
        assertThat(run().status()).isZero();
        assertThat(dir.outcomes()).containsEntry("first/doubles", "fail");
    }

    @ParameterizedTest
    @CsvSource({
        "first/doubles, newFailures, second/refuses",
        "first/copies first/doubles second/refuses, unexpectedPasses, first/copies",
        "first/doubles second/refuses old/gone, unknownIds, old/gone"
    })
    void eachKindOfDifferenceFails(String entries, String list, String id) throws IOException {
        Files.writeString(baseline, entries.replace(' ', '\n'));
        TestDirectory.Answer answer = run();
        assertThat(answer.status()).isOne();
        assertThat(answer.out()).contains(id, "--update-baseline");
        assertThat(dir.results().get("baseline").get(list).toString()).isEqualTo("[\"" + id + "\"]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--only=second", "--shard=3/3", "--skip=first"})
    void entriesOutsideTheRunAreLeftAlone(String selection) throws IOException {
        String text = "first/copies\n" + EXACT + "third/starts-empty\n";
        Files.writeString(baseline, text);
        assertThat(run(selection).status()).isZero();
        assertThat(run(selection, "--update-baseline").status()).isZero();
        assertThat(Files.readString(baseline)).isEqualTo(text);
    }

    @Test
    void failFastGoesPastAnExpectedFailure() throws IOException {
        Files.writeString(baseline, EXACT);
        assertThat(run("--fail-fast").status()).isZero();
        assertThat(dir.outcomes()).hasSize(5);
    }

    @Test
    void anUpdateKeepsEveryCommentAndGoesThroughALink() throws IOException {
        Path real = Files.writeString(dir.directory().resolve("real.txt"), """
                # top

                # why
                second/refuses # ticket 7
                first/copies # mended
                old/gone
                # bottom
                """);
        Files.createSymbolicLink(baseline, real);
        assertThat(run("--update-baseline").status()).isZero();
        assertThat(Files.readString(real)).isEqualTo("""
                # top

                # mended
                first/doubles
                # why
                second/refuses  # ticket 7
                # bottom
                """);
    }

    @Test
    void noVerdictChangesNothing() throws IOException {
        Files.writeString(baseline, "old/gone\n");
        assertThat(dir.run("--baseline", baseline.toString(), "--update-baseline", "--", "no-such-sed")
                        .status())
                .isEqualTo(2);
        assertThat(baseline).hasContent("old/gone");
    }

    @Test
    void theFileReadsTheSameHoweverItWasSaved() throws IOException {
        Files.writeString(baseline, "\uFEFF\r\n  second/refuses \t\r\n\r\n\tfirst/doubles # é", UTF_16LE);
        assertThat(run().status()).isZero();
    }

    @Test
    void anythingElseGetsItsLine() throws IOException {
        Files.writeString(baseline, "# ok\nfirst/doubles second/refuses\n");
        TestDirectory.Answer answer = run("--update-baseline");
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains("baseline.txt:2: expected one scenario id");
    }

    private TestDirectory.Answer run(String... options) throws IOException {
        List<String> words = new ArrayList<>(List.of(options));
        words.addAll(List.of("--baseline", baseline.toString(), "--", dir.script("copier", "exec cat")));
        return dir.run(words.toArray(new String[0]));
    }
}
