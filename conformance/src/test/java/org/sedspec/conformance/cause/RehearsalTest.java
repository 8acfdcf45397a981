package org.sedspec.conformance.cause;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;

class RehearsalTest {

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
        try (Rehearsal rehearsal = new Rehearsal("gnu")) {
            return rehearsal.clues(scenario(when)).stream().map(Clue::toString).toList();
        }
    }

    @Test
    void whatIsWrittenIsToldFromWhatTakesEffect() throws IOException {
        assertThat(clues("-n runs the script \"2y/a/b/;\\,a,Is|a|\\U&|gp;0~3z\""))
                .contains(
                        "WRITTEN `-n`",
                        "WRITTEN `y`",
                        "WRITTEN an address of the form `\\cREc`",
                        "WRITTEN the `I` flag of an address",
                        "WRITTEN `s` with a delimiter other than `/`",
                        "WRITTEN the address `first~step`",
                        "WRITTEN `z`",
                        "USED `&` in a replacement",
                        "USED `\\U` in a replacement",
                        "USED `s` that changes the pattern space",
                        "CITED substitute.print")
                .doesNotContain("USED `y`", "USED `z`");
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
            assertThat(made).doesNotExist();
            assertThat(kept).hasContent("a\n");
        }
    }

    @Test
    void anEndlessScriptIsCutShortAndStillGivesItsClues() throws IOException {
        assertThat(clues("runs the script \":a;ba\"")).contains("USED `b` that branches");
        assertThat(clues("runs the script \":a;H;G;ba\"")).contains("USED `G` on a pattern space of several lines");
    }

    @Test
    void theIndexHoldsWhatARehearsalFindsAndOnlyForTheSameSteps() throws IOException {
        Scenario indexed = scenario("runs the script \"p\"");
        ClueIndex index = ClueIndex.read(ClueIndex.of(List.of(indexed), "gnu"));
        assertThat(index.clues(indexed).orElseThrow()).map(Clue::toString).isEqualTo(clues("runs the script \"p\""));
        assertThat(index.clues(scenario("runs the script \"d\""))).isEmpty();
    }

    @Test
    void everyScenarioOfTheCatalogCanBeRehearsed() {
        List<Scenario> scenarios = Catalog.builtIn().scenarios().stream()
                .filter(scenario -> scenario.profiles().contains(Profile.GNU))
                .toList();
        ClueIndex index = ClueIndex.bundled("gnu");
        try (Rehearsal rehearsal = new Rehearsal("gnu")) {
            assertThat(scenarios)
                    .filteredOn(scenario -> index.clues(scenario)
                            .orElseGet(() -> rehearsal.clues(scenario))
                            .contains(Rehearsal.UNFINISHED))
                    .extracting(Scenario::id)
                    .isEmpty();
        }
    }
}
