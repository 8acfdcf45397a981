package org.sedspec.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the gnu profile, its extensions and its page together. */
class GnuProfileTest {
    private static final Path DOCS = Path.of("..", "docs");
    private static final Pattern CLAUSE_ID = Pattern.compile("`(gnu\\.[a-z-]+\\.[a-z-]+)`");
    private static final List<Clause> OWN = Catalog.builtIn().clauses(Profile.GNU).stream()
            .filter(clause -> !clause.isIn(Profile.POSIX_2024))
            .toList();

    @Test
    void eachOwnClauseIsInOneExtension() {
        assertThat(OWN)
                .isNotEmpty()
                .extracting(Clause::id)
                .allSatisfy(id -> assertThat(Profile.GNU.extensions())
                        .as(id)
                        .filteredOn(extension -> extension.has(id))
                        .hasSize(1));
    }

    @Test
    void itsChaptersSpellGnuInCapitals() {
        assertThat(OWN).extracting(Clause::area).contains("GNU options").allMatch(area -> area.startsWith("GNU "));
    }

    @Test
    void thePageNamesEachExtension() throws IOException {
        assertThat(page())
                .contains(Profile.GNU.extensions().stream()
                        .map(extension -> "`" + extension.name() + "`")
                        .toList());
    }

    @Test
    void eachOpenClauseIsAmongTheDepartures() throws IOException {
        assertThat(clausesNamedIn(page().substring(page().indexOf("## Where GNU sed departs from its manual"))))
                .containsAll(OWN.stream()
                        .filter(clause -> clause.level(Profile.GNU) == Level.OPEN)
                        .map(Clause::id)
                        .toList());
    }

    @Test
    void thePageNamesOnlyClausesThatExist() throws IOException {
        assertThat(OWN).extracting(Clause::id).containsAll(clausesNamedIn(page()));
    }

    private static String page() throws IOException {
        return Files.readString(DOCS.resolve("gnu.md"));
    }

    private static List<String> clausesNamedIn(String text) {
        return CLAUSE_ID.matcher(text).results().map(found -> found.group(1)).toList();
    }
}
