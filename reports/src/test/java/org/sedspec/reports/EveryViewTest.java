package org.sedspec.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.features.Level;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reports.console.ConsoleSummary;
import org.sedspec.reports.json.ResultsReader;
import org.sedspec.reports.results.Cause;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.Shards;

/** What the terminal, the page, the job summary and the results file must all tell. */
class EveryViewTest {

    @TempDir
    Path out;

    /** The terminal's text, the page and the summary, once the run has been through its results file. */
    private List<String> views(Run run) throws IOException {
        RunReport.write(run, OutputDirectory.open(out));
        assertThat(ResultsReader.read(out.resolve("results.json"))).isEqualTo(run);
        return List.of(ConsoleSummary.render(run, false), read("index.html"), read("summary.md"));
    }

    private String read(String name) throws IOException {
        return Files.readString(out.resolve(name));
    }

    /** AssertJ's containsSubsequence takes quadratic time on a page. */
    private static Pattern inOrder(String... parts) {
        return Pattern.compile(
                Arrays.stream(parts).map(Pattern::quote).collect(Collectors.joining(".*?")), Pattern.DOTALL);
    }

    private static Run withCauses(int count) {
        Samples samples = new Samples("sed");
        List<Cause> causes = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            List<String> ids = List.of("rule-" + number + "/long", "other-" + number + "/plain");
            ids.forEach(id -> samples.fail(id, Level.REQUIRED));
            causes.add(new Cause("`&` is wrong in way " + number + ";", ids.get(1), ids));
        }
        return samples.run().withCauses(causes);
    }

    @Test
    void causesLeadInTheirOrder() throws IOException {
        List<String> views = views(withCauses(30));
        assertThat(views)
                .allSatisfy(view -> assertThat(view)
                        .contains("30 likely causes of 60 failed clauses", "--cause")
                        .containsPattern(inOrder("way 1;", "way 2;", "way 10;")));
        assertThat(views.get(0))
                .startsWith("Likely cause 1: `&` is wrong in way 1; (2 clauses, 2 scenarios)\nFAIL other-1 (required)")
                .contains(Samples.REPRODUCE, "20 more are in the report")
                .doesNotContain("way 11;", "FAIL other-4");
        assertThat(views.get(1))
                .containsPattern(
                        inOrder("<code>&amp;</code> is wrong in way 30;", "href=\"#rule-30/long\"", "By area"));
        assertThat(views.get(2))
                .contains(
                        "| 1 | <code>&amp;</code> is wrong in way 1; | `other-1` |  | 2 | 2 |",
                        "Cause 1: other-1/plain");
    }

    @Test
    void aCauseMustNameScenariosOfItsRun() throws IOException {
        RunReport.write(withCauses(1), OutputDirectory.open(out));
        Path file = Files.writeString(
                out.resolve("results.json"), read("results.json").replaceFirst("rule-1/long", "gone"));
        assertThatThrownBy(() -> ResultsReader.read(file))
                .hasMessageContaining("causes[0].scenarios[0] is not a scenario of this run");
    }

    @Test
    void aHangOnAnOpenScenarioIsShownAlwaysAndFailsAtTheCustomaryLevel() throws IOException {
        Samples samples = new Samples("sed").pass("a/b").hang("address.omitted/first");
        assertThat(samples.run().passed()).isTrue();
        assertThat(views(samples.run()))
                .allSatisfy(view -> assertThat(view)
                        .containsPattern(
                                inOrder("The sed crashed or hung on 1 open scenario", "address.omitted/first")));
        assertThat(read("junit.xml"))
                .contains("<skipped message=\"CRASH OR HANG", Samples.REPRODUCE.substring(0, 6))
                .doesNotContain("<failure");
        assertThat(read("badge.svg")).contains("#946200");

        assertThat(views(samples.gate(Level.CUSTOMARY).run()))
                .allSatisfy(view -> assertThat(view).contains("FAIL"));
        assertThat(read("junit.xml")).contains("<failure message=\"open, but the sed gave no answer: it did not end");
    }

    @Test
    void failuresOnNewerScenariosAreNoRegressions() throws IOException {
        Samples samples = new Samples("sed").fail("old/one", Level.REQUIRED).fail("newer/one", Level.REQUIRED);
        List<String> both = List.of("old/one", "newer/one");
        assertThat(views(samples.addedSince(both, List.of("newer/one")).run()))
                .allSatisfy(view -> assertThat(view)
                        .contains("1 new failure, 1 failure on a scenario newer than the baseline")
                        .doesNotContain("Nothing has regressed"));
        assertThat(views(samples.addedSince(both, both).run()))
                .allSatisfy(view -> assertThat(view)
                        .contains("Nothing has regressed", "2 failures on scenarios newer than the baseline")
                        .doesNotContain("new failure"));
    }

    private static Samples withExtensions(String name) {
        return new Samples(name)
                .extension("i", "In-place editing")
                .extension("r", "`R`")
                .pass("i.suffix/a")
                .pass("i.mode/a")
                .fail("i.links/a", Level.REQUIRED)
                .refuse("r.line/a", Bytes.utf8("unknown command"));
    }

    @Test
    void aProfileIsShownByExtension() throws IOException {
        List<String> views = views(withExtensions("sed").run());
        assertThat(views.get(0)).contains("  i  In-place editing: 2 of 3\n  r  `R`: not there\n");
        assertThat(views.get(1)).containsPattern(inOrder("In-place editing", "2 of 3", "<code>R</code>", "not there"));
        assertThat(views.get(2)).contains("| In-place editing | `i` | 2 of 3 |\n| `R` | `r` | not there |");
    }

    @Test
    void soAreMergedShardsAndAComparison() throws IOException {
        Run merged = Shards.merge(List.of(
                        new Shards.Source("1", withExtensions("one").shard(1, 2).run()),
                        new Shards.Source("2", withExtensions("one").shard(2, 2).run())))
                .get(0);
        ComparisonReport.write(
                List.of(
                        merged,
                        new Samples("two")
                                .extension("r", "`R`")
                                .pass("r.line/a")
                                .run()),
                OutputDirectory.open(out));
        assertThat(read("summary.md")).contains("| In-place editing | 2 of 3 |  |\n| `R` | not there | 1 of 1 |");
        assertThat(read("index.html")).containsPattern(inOrder("by extension", "2 of 3", "not there", "1 of 1"));
    }

    @Test
    void aNoisySedLeavesSmallFilesThatOpenAgain() throws IOException {
        byte[] noise = new byte[3000];
        new Random(1).nextBytes(noise);
        Samples samples = new Samples("noisy");
        for (int number = 0; number < 200; number++) {
            samples.refuse("clause-" + number / 5 + "/" + number, Bytes.of(noise));
        }
        Run run = samples.run().withCauses(List.of(new Cause("noise", "clause-39/199", List.of("clause-39/199"))));
        RunReport.write(run, OutputDirectory.open(out));
        for (String file : List.of("junit.xml", "index.html", "results.json")) {
            assertThat(Files.size(out.resolve(file))).as(file).isLessThan(2 << 20);
        }
        Run read = ResultsReader.read(out.resolve("results.json"));
        assertThat(read.scenarios().get(199))
                .as("an example stays whole")
                .isEqualTo(run.scenarios().get(199));
        assertThat(read.scenarios().get(198).evidence().stdout())
                .matches(start -> start.cut() && start.text().length() <= 80);
    }
}
