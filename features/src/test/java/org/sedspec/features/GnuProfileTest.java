package org.sedspec.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the gnu profile, its extensions and its two pages together. */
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
        assertThat(Files.readString(DOCS.resolve("gnu.md")))
                .contains(Profile.GNU.extensions().stream()
                        .map(extension -> "`" + extension.name() + "`")
                        .toList());
    }

    @Test
    void eachOpenClauseIsOnThePageOfDepartures() throws IOException {
        assertThat(clausesNamedIn("gnu-departures.md"))
                .containsAll(OWN.stream()
                        .filter(clause -> clause.level(Profile.GNU) == Level.OPEN)
                        .map(Clause::id)
                        .toList());
    }

    @Test
    void thePagesNameOnlyClausesThatExist() throws IOException {
        assertThat(OWN)
                .extracting(Clause::id)
                .containsAll(clausesNamedIn("gnu.md"))
                .containsAll(clausesNamedIn("gnu-departures.md"));
    }

    private static List<String> clausesNamedIn(String page) throws IOException {
        return CLAUSE_ID
                .matcher(Files.readString(DOCS.resolve(page)))
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
