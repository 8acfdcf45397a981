package org.sedspec.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The table of the catalog's size in docs/catalog.md is current. A failure prints the rows to paste. */
class CatalogSizeTest {
    @Test
    void thePageCountsEachProfile() throws IOException {
        Catalog catalog = Catalog.builtIn();
        List<String> rows = Files.readAllLines(Path.of("..", "docs", "catalog.md")).stream()
                .filter(line -> line.matches("\\| `[a-z0-9-]+`( \\| [0-9,]+){4} \\|"))
                .toList();
        List<String> counted = catalog.profiles().stream()
                .map(profile -> row(profile, catalog.clauses(profile)))
                .toList();

        assertThat(rows)
                .as("the rows should be%n%s%n", String.join("\n", counted))
                .hasSameElementsAs(counted);
    }

    private static String row(Profile profile, List<Clause> clauses) {
        return String.format(
                Locale.ROOT,
                "| `%s` | %d | %d | %d | %,d |",
                profile.id(),
                testable(profile, clauses, Level.REQUIRED),
                testable(profile, clauses, Level.CUSTOMARY),
                testable(profile, clauses, Level.OPEN),
                clauses.stream()
                        .mapToInt(clause -> clause.scenarios(profile).size())
                        .sum());
    }

    private static long testable(Profile profile, List<Clause> clauses, Level level) {
        return clauses.stream()
                .filter(clause -> clause.untestable().isEmpty() && clause.level(profile) == level)
                .count();
    }
}
