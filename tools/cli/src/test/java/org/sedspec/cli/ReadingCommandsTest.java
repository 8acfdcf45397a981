package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sedspec.cli.TestDirectory.sedspec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;

/** The commands that judge nothing: report, spec, list and explain. */
class ReadingCommandsTest {
    private static final String CLAUSE = "append-next.end-of-input";

    @TempDir
    Path directory;

    private String path(String name) {
        return directory.resolve(name).toString();
    }

    /** Runs the sample features, and keeps the reports under that name. */
    private String reports(String name, String... arguments) throws IOException {
        TestDirectory dir = new TestDirectory(directory);
        dir.run(arguments);
        return Files.move(dir.out(), directory.resolve(name)).toString();
    }

    @Test
    void aReportIsMadeAgainFromItsResultsAlone() throws IOException {
        String copier = reports("copier", "--", new TestDirectory(directory).script("copy", "cat"));
        assertThat(sedspec("report", "--out", path("again"), copier + "/results.json")
                        .status())
                .isZero();
        for (String file : new String[] {"results.json", "index.html", "junit.xml", "summary.md", "badge.svg"}) {
            assertThat(Path.of(path("again"), file)).hasSameBinaryContentAs(Path.of(copier, file));
        }
        assertThat(sedspec("report", "--gate", "--out", path("again"), copier).status())
                .isOne();
    }

    @Test
    void severalSedsGiveAComparison() throws IOException {
        String copier = reports("copier", "--name", "copier", "--", new TestDirectory(directory).script("copy", "cat"));
        TestDirectory.Answer answer = sedspec("report", "--out", path("both"), reports("reference"), copier);
        assertThat(answer.status()).isZero();
        assertThat(answer.out()).containsSubsequence("refsed under", "PASS", "copier under", "FAIL");
        assertThat(Path.of(path("both"), "index.html")).content().contains("2 seds under posix-2017");
        assertThat(Path.of(path("both"), "summary.md"))
                .content()
                .contains("| 2 of 2 | 1 of 1 |", "| 0 of 2 | 0 of 1 |");
    }

    @Test
    void aRefusalWritesNothingAndReplacesNoInput() throws IOException {
        String first = reports("first", "--shard", "1/2");
        String second = reports("second", "--shard", "2/2");
        TestDirectory.Answer missing = sedspec("report", "--out", path("merged"), first);
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.err()).contains("shard 2/2 of refsed under posix-2017 is missing");
        assertThat(directory.resolve("merged")).doesNotExist();

        assertThat(sedspec("report", "--out", first, first, second).err()).contains("would replace the shard");
        assertThat(sedspec("report", "--out", path("merged"), first, second).status())
                .isZero();
    }

    @Test
    void theSiteOfAUsersFeaturesHasTracesAndNothingOfOurs() throws IOException {
        Path features = Files.writeString(directory.resolve("sample.feature"), TestDirectory.FEATURES);
        assertThat(sedspec("spec", "--features", features.toString(), "--out", path("site"))
                        .status())
                .isZero();
        assertThat(Path.of(path("site"), "1-sample.html"))
                .content()
                .contains("The hold space", "[cycle.automatic-print]")
                .doesNotContain("Real seds", "traceability.html");
    }

    @Test
    void listGivesALineForEachClauseThatMatches() {
        Catalog catalog = Catalog.builtIn();
        assertThat(sedspec("list").out().lines()).hasSameSizeAs(catalog.clauses());
        assertThat(sedspec("list", "--profile", "qnx").out().lines()).hasSameSizeAs(catalog.clauses(Profile.QNX));
        assertThat(sedspec("list", "--profile", "posix-2017", "--level", "open", "NEWLINE")
                        .out()
                        .lines())
                .isNotEmpty()
                .allMatch(line -> line.matches("\\S+ +open .*") && line.contains("newline"));
        assertThat(sedspec("list", "no-such-word").status()).isEqualTo(2);
    }

    @Test
    void explainShowsAClauseWithTheReferencesTrace() {
        assertThat(sedspec("explain", CLAUSE, "--trace").out())
                .contains("POSIX, sed N ¶2", "| sed N\n", "[" + CLAUSE + "]", "«LF»")
                .doesNotContain("«xC2»");
    }

    @Test
    void explainShowsTheShareOfRealCommands() {
        assertThat(sedspec("explain", "range.end-from-next").out())
                .containsPattern("in use +about [0-9.]+% of real commands can meet a range whose first line");
    }

    @Test
    void explainSuggestsNearIds() {
        TestDirectory.Answer answer = sedspec("explain", "apend-next.end-of-inptu");
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err().lines().skip(1).findFirst().orElseThrow()).endsWith(" " + CLAUSE);
    }
}
