package org.sedspec.conformance.cause;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reports.results.Excerpt;

class DryRunTest {

    @TempDir
    Path directory;

    private Scenario scenario(String when) throws IOException {
        Path file = Files.writeString(directory.resolve("own.feature"), """
                Feature: Own
                  @clause:own.rule
                  Rule: A rule
                    Scenario: a case
                      Given the input "a"
                      When sed %s
                      Then the output is "a"
                """.formatted(when));
        return Catalog.read(file).scenarios().get(0);
    }

    private List<String> clues(String when) throws IOException {
        try (DryRun dryRun = new DryRun("gnu")) {
            return dryRun.clues(scenario(when)).stream().map(Clue::words).toList();
        }
    }

    private List<String> misreadings(String when, String output) throws IOException {
        try (DryRun dryRun = new DryRun("gnu")) {
            return dryRun.misreadings(scenario(when).trial(), Excerpt.of(Bytes.utf8(output)), any -> true).stream()
                    .map(Misreading::words)
                    .toList();
        }
    }

    @Test
    void theCluesNameWhatTheScriptUses() throws IOException {
        assertThat(clues("-n runs the script \"2y/a/b/;\\,a,Is|a|\\U&|gp;0~3z\""))
                .contains(
                        "`-n`",
                        "`y`",
                        "an address of the form `\\cREc`",
                        "the `I` flag of an address",
                        "`s` with a delimiter other than `/`",
                        "the address `first~step`",
                        "`z`",
                        "`&` in a replacement",
                        "`\\U` in a replacement",
                        "the `p` flag of `s`")
                .doesNotContain("`p`", "a range", "line 0 as an address", "alternation");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            /a/,/b/d      | a range that never closes            | 1,1d
            s/x*/-/g      | an empty match                       | s/a/-/g
            N             | `N` with no next line                | p
            s/a/b/;t      | `t` that branches                    | s/x/b/;t
            G;P           | `P` on several joined lines          | P;G
            s/\\(x\\)*a/b/ | a group that takes no part in a match | s/\\(a\\)/b/
            """)
    void theCluesNameWhatTheScriptDoes(String script, String event, String without) throws IOException {
        assertThat(clues("runs the script \"" + script + "\"")).contains(event);
        assertThat(clues("runs the script \"" + without + "\"")).doesNotContain(event);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            s/a/<&>/   | <&>  | `&` in a replacement is taken literally
            s/a/<&>/   | <>   | `&` in a replacement gives nothing
            s/a/\\Ub/   | Ub   | case conversion such as `\\U` is read as if it had no backslash
            s/[^a]/b/  | b    | the `^` that negates a bracket expression is ignored
            1!s/a/b/   | b    | `!` is ignored
            1{s/a/b/}  | a    | a block does nothing
            $s/a/b/    | a    | `$` as an address never matches
            """)
    void aMisreadingIsFoundByItsOutput(String script, String output, String misreading) throws IOException {
        String when = "runs the script \"" + script + "\"";
        assertThat(misreadings(when, output + "\n")).contains(misreading);
        assertThat(misreadings(when, "something else\n")).isEmpty();
    }

    @Test
    void aScenarioTouchesNoFileOutsideAndStartsNoProgram() throws IOException {
        Path kept = Files.writeString(directory.resolve("kept"), "a\n");
        Path made = directory.resolve("made");
        for (String when : List.of(
                "runs the script \"w " + made + "\"",
                "runs the script \"s/a/b/w " + "../".repeat(12) + kept + "\"",
                "runs the script \"e echo >" + made + "\"",
                "runs the script \"s|a|echo >" + made + "|e\"",
                "runs with -i s/a/b/ " + kept)) {
            assertThat(clues(when)).isNotEmpty();
            assertThat(misreadings(when, "something else\n")).isEmpty();
            assertThat(made).doesNotExist();
            assertThat(kept).hasContent("a\n");
        }
    }

    @Test
    void anEndlessScriptIsCutShort() throws IOException {
        assertThat(misreadings("runs the script \":a;ba\"", "a\n")).contains("`b` does nothing");
        assertThat(misreadings("runs the script \":a;H;G;ba\"", "a\n\na\n")).contains("`b` does nothing");
    }

    @Test
    void theIndexHoldsWhatADryRunFindsAndOnlyForTheSameSteps() throws IOException {
        Scenario indexed = scenario("runs the script \"p\"");
        ClueIndex index = ClueIndex.read(ClueIndex.of(List.of(indexed), "gnu"));
        assertThat(index.clues(indexed).orElseThrow()).map(Clue::words).isEqualTo(clues("runs the script \"p\""));
        assertThat(index.clues(scenario("runs the script \"d\""))).isEmpty();
    }

    @Test
    void everyScenarioOfTheCatalogGivesItsClues() {
        List<Scenario> scenarios = Catalog.builtIn().scenarios().stream()
                .filter(scenario -> scenario.profiles().contains(Profile.GNU))
                .toList();
        ClueIndex index = ClueIndex.bundled("gnu");
        try (DryRun dryRun = new DryRun("gnu")) {
            assertThat(scenarios)
                    .filteredOn(scenario -> index.clues(scenario)
                            .orElseGet(() -> dryRun.clues(scenario))
                            .contains(DryRun.UNFINISHED))
                    .extracting(Scenario::id)
                    .isEmpty();
        }
    }
}
