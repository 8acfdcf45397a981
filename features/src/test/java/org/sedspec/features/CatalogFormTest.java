package org.sedspec.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the suite's own catalog to a stricter form than users' files. */
class CatalogFormTest {
    @Test
    void everyRuleIsWellFormed() {
        List<String> faults = Catalog.builtIn().clauses().stream()
                .flatMap(clause -> ClauseLint.faults(clause).stream())
                .toList();
        assertThat(String.join("\n", faults)).isEmpty();
    }

    @Test
    void noTableCellHoldsWhatGherkinRewrites() {
        for (NamedText file : NamedText.bundled("catalog", ".feature")) {
            assertThat(file.lines()).as(file.name()).noneMatch(line -> line.matches("\\s*\\| .*\\\\[n\\\\|].*\\|"));
        }
    }

    @Test
    void aPosixRuleLeavesOtherProfilesToTheirOwnFiles() {
        assertThat(Catalog.builtIn().clauses())
                .filteredOn(clause -> clause.tags().stream().anyMatch(tag -> tag.startsWith("@posix-")))
                .filteredOn(clause -> clause.tags().stream().anyMatch(tag -> tag.matches("@(psed|qnx|gnu|macos).*")))
                .extracting(Clause::id)
                .isEmpty();
    }
}
