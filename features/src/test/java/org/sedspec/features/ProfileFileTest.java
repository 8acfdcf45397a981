package org.sedspec.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileFileTest {
    private static final String SCENARIO = """
                Scenario: %s
                  When sed runs the script "p"
                  Then sed succeeds
            """;

    @TempDir
    Path directory;

    @Test
    void aChildHoldsItsParentsClausesAtItsOwnLevels() throws IOException {
        write("base.profile", "text: Base");
        write("child.profile", """
                text: Child  # its own page
                inherits: base as customary
                restates: said at Child, Commands, paragraph 2
                replaces: changed with own
                drops: silent/second
                open: loose.*
                """);
        write(
                "f.feature",
                "Feature: F\n" + rule("said @base") + rule("silent @base") + SCENARIO.formatted("second")
                        + rule("changed @base") + rule("loose.one @base") + rule("free @base @open")
                        + rule("own @child"));
        Catalog catalog = Catalog.read(directory);
        Profile child = catalog.profile("child");
        assertThat(levels(catalog, child))
                .isEqualTo(Map.of(
                        "said", Level.REQUIRED,
                        "silent", Level.CUSTOMARY,
                        "loose.one", Level.OPEN,
                        "free", Level.OPEN,
                        "own", Level.REQUIRED));
        assertThat(catalog.clause("said").orElseThrow().sources(child))
                .containsExactly(new Source(child, "Commands", 2));
        assertThat(catalog.clause("silent").orElseThrow().scenarios(child))
                .extracting(Scenario::id)
                .containsExactly("silent/first");
    }

    @Test
    void aUsersProfileStandsOnTopOfOurs() throws IOException {
        write("mysed.profile", """
                inherits: psed
                replaces: append-next.end-of-input with mine.last-line
                extension: last is "The last line": mine.*
                """);
        write("f.feature", "Feature: F\n" + rule("mine.last-line @mysed"));
        Catalog catalog = Catalog.read(directory);
        Map<String, Level> expected = levels(Catalog.builtIn(), Profile.PSED);
        assertThat(expected.remove("append-next.end-of-input")).isNotNull();
        expected.put("mine.last-line", Level.REQUIRED);

        Profile mine = catalog.defaultProfile();
        assertThat(levels(catalog, mine)).isEqualTo(expected);
        assertThat(mine.dialect()).isEqualTo("psed");
        assertThat(mine.base()).isEqualTo(Profile.PSED);
        assertThat(mine.extensionOf("mine.last-line").map(Extension::name)).contains("last");
    }

    @Test
    void ourProfilesDoNotInheritAUsersRules() throws IOException {
        write("f.feature", "Feature: F\n" + rule("mine @posix-2017"));
        assertThat(Catalog.read(directory).clauses())
                .singleElement()
                .satisfies(clause -> assertThat(clause.levels()).containsOnlyKeys(Profile.POSIX_2017));
    }

    @Test
    void aCopyOfTheCatalogReadsAsTheCatalogDoes() {
        Catalog copy = Catalog.read(Path.of("catalog"));
        Catalog ours = Catalog.builtIn();
        Profile.builtIn().forEach(profile -> assertThat(levels(copy, profile)).isEqualTo(levels(ours, profile)));
    }

    @Test
    void thePartThatOneProfileNeedsHasAllOfItsClausesAndKnowsTheOtherIds() {
        Catalog whole = Catalog.builtIn();
        for (Profile profile : Profile.builtIn()) {
            assertThat(Catalog.builtInFor(profile).clauses(profile)).isEqualTo(whole.clauses(profile));
        }
        Catalog part = Catalog.builtInFor(Profile.POSIX_2017);
        String other = whole.clause("qnx.version.prints-and-exits")
                .orElseThrow()
                .scenarios()
                .get(0)
                .id();
        assertThat(part.ids()).doesNotContain(other);
        assertThat(part.scenarioIds()).contains(other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inherits posix-2017                | expected KEY: VALUE
            inherit: posix-2017                | unknown key 'inherit'
            inherits: posix                    | cannot inherit 'posix'
            inherits: mysed                    | unknown or inherits from this one
            inherits: qnx as optional          | PROFILE as LEVEL
            drops: nothing.here                | 'nothing.here' matches no clause
            drops: {a                          | is malformed
            replaces: mine with gone           | 'gone' matches no clause
            restates: mine at X, y, paragraph 1 | names the text 'X'
            extension: x: mine                 | NAME is
            """)
    void aFaultIsNamedWithItsLine(String line, String message) throws IOException {
        write("mysed.profile", "# Mine\n" + line);
        write("f.feature", "Feature: F\n" + rule("mine"));
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> Catalog.read(directory))
                .withMessageContainingAll("mysed.profile:2: ", message);
    }

    private static String rule(String idAndTags) {
        return "  @clause:" + idAndTags + "\n  Rule: R\n" + SCENARIO.formatted("first");
    }

    private static Map<String, Level> levels(Catalog catalog, Profile profile) {
        return catalog.clauses(profile).stream().collect(Collectors.toMap(Clause::id, clause -> clause.level(profile)));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(directory.resolve(name), text);
    }
}
