package org.sedspec.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds each profile of a real sed, its extensions and its page together. */
class ProfilePageTest {
    static final List<Profile> PROFILES = List.of(Profile.GNU, Profile.MACOS);

    @ParameterizedTest
    @FieldSource("PROFILES")
    void eachOwnClauseIsInOneExtension(Profile profile) {
        assertThat(ownClauses(profile))
                .isNotEmpty()
                .extracting(Clause::id)
                .allSatisfy(id -> assertThat(profile.extensions())
                        .as(id)
                        .filteredOn(extension -> extension.has(id))
                        .hasSize(1));
    }

    @ParameterizedTest
    @FieldSource("PROFILES")
    void itsChaptersSpellItsNameAsItsTextDoes(Profile profile) {
        assertThat(ownClauses(profile))
                .extracting(Clause::area)
                .contains(profile.textName() + " options")
                .allMatch(area -> area.startsWith(profile.textName() + " "));
    }

    @ParameterizedTest
    @FieldSource("PROFILES")
    void thePageNamesEachExtension(Profile profile) throws IOException {
        assertThat(page(profile))
                .contains(profile.extensions().stream()
                        .map(extension -> "`" + extension.name() + "`")
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"gnu, ## Where GNU sed departs from its manual", "macos, ## What a Mac does"})
    void thePageListsEachOpenClause(String id, String fromHeading) throws IOException {
        Profile profile = Profile.withId(id).orElseThrow();
        String page = page(profile);

        assertThat(clausesNamedIn(page.substring(page.indexOf(fromHeading)), profile))
                .containsAll(ownClauses(profile).stream()
                        .filter(clause -> clause.level(profile) == Level.OPEN)
                        .map(Clause::id)
                        .toList());
    }

    @ParameterizedTest
    @FieldSource("PROFILES")
    void thePageNamesOnlyClausesThatExist(Profile profile) throws IOException {
        assertThat(ownClauses(profile)).extracting(Clause::id).containsAll(clausesNamedIn(page(profile), profile));
    }

    private static List<Clause> ownClauses(Profile profile) {
        return Catalog.builtIn().clauses(profile).stream()
                .filter(clause -> !clause.isIn(Profile.POSIX_2024))
                .toList();
    }

    private static String page(Profile profile) throws IOException {
        return Files.readString(Path.of("..", "docs", profile.id() + ".md"));
    }

    private static List<String> clausesNamedIn(String text, Profile profile) {
        return Pattern.compile("`(" + profile.id() + "\\.[a-z-]+\\.[a-z-]+)`")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
