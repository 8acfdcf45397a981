package org.sedspec.features;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.TextFile;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Expectation.Check;

class CatalogReadingTest {
    private static final String SAMPLE = """
            Feature: Printing
              @clause:print.once @required @posix-2017 @psed:customary
              Rule: p prints
                Source: POSIX, sed p, paragraph 1
                Scenario: One line, kept
                  Given the file 'a b' "é«SP»"
                  When sed runs with -n p 'a b' ''
                  Then the output is
                    \"""
                    é«SP»
                    \"""
            """;

    @TempDir
    Path directory;

    @Test
    void aRuleIsAClause() throws IOException {
        Clause clause = read(SAMPLE).clauses().get(0);
        assertThat(clause.levels())
                .isEqualTo(Map.of(Profile.POSIX_2017, Level.REQUIRED, Profile.PSED, Level.CUSTOMARY));
        assertThat(clause.sources(Profile.PSED)).containsExactly(new Source(Profile.POSIX_2017, "sed p", 1));
        assertThat(ClauseLint.faults(clause)).isEmpty();
        Scenario scenario = clause.scenarios().get(0);
        assertThat(scenario.id()).isEqualTo("print.once/one-line-kept");
        assertThat(scenario.trial().call().arguments()).map(Bytes::latin1).containsExactly("-n", "p", "a b", "");
        assertThat(scenario.outcomes().get(0).expectations())
                .containsExactly(
                        Expectation.of(Check.OUTPUT_IS, Bytes.utf8("é \n")),
                        Expectation.of(Check.SUCCEEDS),
                        new Expectation(Check.FILE_HOLDS, Bytes.utf8("a b"), Bytes.utf8("é \n")),
                        Expectation.of(Check.NO_OTHER_FILES));
    }

    @Test
    void tagsAndRulesAreOptionalAndOutlinesAndBackgroundsWork() throws IOException {
        Catalog catalog = read("""
                Feature: My cases
                  Background:
                    Given the input "ab"
                  Scenario Outline: without <letter>
                    When sed runs the script "s/<letter>//"
                    Then the output is "<left>"
                    Examples:
                      | letter | left |
                      | a      | b    |
                      | b      | a    |
                """);
        assertThat(catalog.scenarios()).map(Scenario::id).containsExactly("my-cases/without-a", "my-cases/without-b");
        assertThat(catalog.scenarios().get(1).trial().input()).isEqualTo(Bytes.utf8("ab\n"));
        assertThat(catalog.clauses().get(0).level(Profile.QNX)).isEqualTo(Level.REQUIRED);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-8, false", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false"
    })
    void aFileReadsTheSameHoweverItWasSaved(Charset charset, boolean mark) throws IOException {
        Catalog plain = read(SAMPLE);
        assertThat(read(((mark ? "\uFEFF" : "") + SAMPLE.replace("\n", " \t\r\n")).getBytes(charset)))
                .isEqualTo(plain);
    }

    @Test
    void aLegacyEncodingIsRefusedWithItsLine() {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read(SAMPLE.getBytes(ISO_8859_1)))
                .withMessageContaining("my.feature:6: this is not UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Given the        | Given\u00A0the           | 5: a step below lacks its keyword
            Scenario:        | Scenaro:                 | 3: the steps below are in no scenario
            Scenario:        | Scenario\u00A0:          | 3: the steps below are in no scenario
            When sed runs    | When sed walks           | 7: unknown step: When sed walks
            When sed         | Whan sed                 | 7: a Gherkin keyword or a step must stand here
            Given the        | Givn the                 | 5: a step below lacks its keyword
            file 'a b'       | file ../a                | 6: '../a' must be a plain relative path
            file 'a b'       | file /tmp/a              | 6: '/tmp/a' must be a plain relative path
            -n p             | -n 'p                    | 7: a single quote is not closed
            -n p             | -n «NUL»                 | 7: an argument, a name or a variable cannot hold
            the output is    | the output is empty      | 8: this step takes no doc string
            the output is    | the input                | 8: this step must come before
            the output is    | the unread input is      | 8: only a seekable input
            @psed:customary  | @psed:usual              | 3: unknown level 'usual'
            @required        | @required @open          | 3: more than one level tag
            print.once       | Print.Once               | 3: the id 'Print.Once' may hold only
            """)
    void aFaultIsNamedWithItsLine(String right, String wrong, String message) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read(SAMPLE.replace(right, wrong)))
                .withMessageContaining("my.feature:" + message);
    }

    @Test
    void aRepeatedIdIsRefused() throws IOException {
        Files.writeString(directory.resolve("first.feature"), SAMPLE);
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read(SAMPLE))
                .withMessageMatching(".*my.feature:3: the id print.once is already used at .*first.feature:3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @clause:print.once                   | no id
            @posix-2017 @psed:customary          | no profile
            @required                            | no level
            Source: POSIX, sed p, paragraph 1    | no source for posix-2017
            """)
    void theLintNoticesWhatIsLeftOut(String part, String fault) throws IOException {
        assertThat(ClauseLint.faults(read(SAMPLE.replace(part, "")).clauses().get(0)))
                .anyMatch(found -> found.endsWith(fault));
    }

    @Test
    void aNoBreakSpaceIsNamed() {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read(SAMPLE.replace("When sed", "When\u00A0sed")))
                .withMessageContaining("no-break space");
    }

    @Test
    void aSuffixInCapitalsIsNotPassedOver() throws IOException {
        Files.writeString(directory.resolve("other.FEATURE"), SAMPLE.replace("print.once", "print.twice"));
        assertThat(read(SAMPLE).clauses()).extracting(Clause::id).containsExactly("print.once", "print.twice");
    }

    @Property(seed = "3", tries = 1500)
    void anyDamageGivesClausesOrAPlace(
            @ForAll @IntRange(max = 230) int at,
            @ForAll @IntRange(max = 12) int cut,
            @ForAll @Size(max = 4) byte[] noise) {
        String whole = Bytes.utf8(SAMPLE).latin1();
        String damaged = whole.substring(0, at) + Bytes.of(noise).latin1() + whole.substring(at + cut);
        try {
            List<String> lines = TextFile.lines("f", damaged.getBytes(ISO_8859_1));
            FeatureFileReader.read(new NamedText("f", "f", lines), ProfileInheritance.ofUser(List.of()));
        } catch (BadInputException e) {
            assertThat(e.getMessage()).matches("(?s)f:[0-9]+: .+");
        }
    }

    private Catalog read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    private Catalog read(byte[] content) throws IOException {
        Files.write(directory.resolve("my.feature"), content);
        return Catalog.read(directory);
    }
}
