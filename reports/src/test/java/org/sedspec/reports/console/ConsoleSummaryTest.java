package org.sedspec.reports.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sedspec.features.Level;
import org.sedspec.reports.Samples;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Excerpt;

class ConsoleSummaryTest {
    @Test
    void aFailureIsShownInFullAndTheVerdictComesLast() {
        assertThat(ConsoleSummary.render(Samples.mixed("my sed").run(), false)).isEqualTo("""
                FAIL next.at-end (required)
                  The rule of next.at-end
                  POSIX 2017, sed N ¶2

                  next.at-end/odd
                    script       N
                    input        one
                                 two
                                 three
                    standard output:
                      expected   one
                               - two
                      actual     one
                               + two«TAB»
                               + three«NO-EOL»
                    to reproduce:
                      printf 'one\\ntwo\\nthree\\n' | sed N

                1 customary clause not kept (judged only with --level customary):
                  hold.starts-empty  The rule of hold.starts-empty

                my sed under posix-2017: 6 scenarios
                  required clauses   1 pass, 1 fail, 1 skipped
                  customary clauses  1 fail
                  open clauses       1 observed
                  1 scenario skipped: no UTF-8 locale
                FAIL  1 of 2 required clauses fails (1 more skipped).
                """);
    }

    @Test
    void departuresFromTheBaselineAreListedApartWithAdvice() {
        Samples samples = Samples.mixed("sed")
                .fail("known/one", Level.REQUIRED)
                .baseline(
                        List.of("known/one"), List.of("next.at-end/odd"), List.of("print.writes/once"), List.of("x/y"));
        assertThat(ConsoleSummary.render(samples.run(), false))
                .containsSubsequence(
                        "FAIL next.at-end",
                        "1 new failure\n",
                        "--update-baseline",
                        "  next.at-end/odd\n",
                        "1 unexpected pass\n",
                        "  print.writes/once\n",
                        "1 unknown id\n",
                        "  x/y\n",
                        "FAIL  The run differs from known.txt: 1 new failure, 1 unexpected pass, 1 unknown id.")
                .doesNotContain("FAIL known");
    }

    @Test
    void hundredsOfFailuresStayReadable() {
        Samples samples = new Samples("cat");
        for (int number = 0; number < 900; number++) {
            samples.fail("clause-" + number / 3 + "/" + number, Level.REQUIRED);
        }
        String text = ConsoleSummary.render(samples.run(), false);
        assertThat(text).contains("280 more failed clauses").endsWith("FAIL  300 of 300 required clauses fail.\n");
        assertThat(text.lines().count()).isLessThan(450);
    }

    @Test
    void aLineTooLongToPasteIsLeftToThePage() {
        Excerpt none = new Excerpt("", false);
        Evidence evidence =
                new Evidence(List.of(), new Ending(Ending.Kind.EXITED, 0), none, none, List.of(), "x".repeat(50_000));
        assertThat(FailureText.of(evidence)).contains("copy it from index.html").hasSizeLessThan(200);
    }

    @Test
    void theOnlyEscapeSequencesAreOurColours() {
        String plain = ConsoleSummary.render(Samples.hostile(), false);
        assertThat(plain).contains("«ESC»[2J").doesNotContainPattern("[\\x00-\\x09\\x0b-\\x1f\\x7f-\\x9f\\u202e]");
        assertThat(plain.lines()).noneMatch(line -> line.startsWith("::"));
        String coloured = ConsoleSummary.render(Samples.hostile(), true);
        assertThat(coloured).isNotEqualTo(plain);
        assertThat(coloured.replaceAll("\033\\[[0-9;]+m", "")).isEqualTo(plain);
    }
}
