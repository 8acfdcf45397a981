package org.sedspec.reports.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sedspec.reports.SampleSite.CATALOG;
import static org.sedspec.reports.SampleSite.CLAUSE;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sedspec.features.Clause;
import org.sedspec.features.Profile;
import org.sedspec.reports.SampleSite;
import org.sedspec.reports.spec.SimilarIds;

class ClauseTextTest {
    private static String explain(String id) {
        Clause clause = CATALOG.clause(id).orElseThrow();
        return new ClauseText(Optional.empty(), SampleSite.PUBLISHED, SampleSite.TRACER, false)
                .render(clause, clause.scenarios());
    }

    @Test
    void aClauseComesWithItsLevelsSourcesAndVerdicts() {
        assertThat(explain(CLAUSE)).contains("""
                  required    in POSIX
                  customary   in psed
                  source      POSIX, sed N ¶2
                  pass        good (under posix-2017)
                  fail        bad (under posix-2017)
                """);
    }

    @Test
    void examplesAreShellSessionsWithTraces() {
        assertThat(explain(CLAUSE))
                .contains("    $ printf 'one\\ntwo\\nthree\\n' | sed N\n    one\n    two\n\n")
                .contains("cycle 1 <b> under posix-2017«ESC»", "(POSIX 2024 only)", "under posix-2024«ESC»")
                .contains("""
                            $ cat in.txt
                            a«TAB»«xFF»«NO-EOL»
                            $ LC_ALL=C.UTF-8 sed -n -e 'N
                            > w out.txt' in.txt
                            # no output
                            $ cat out.txt
                            # empty
                        """);
    }

    @Test
    void anOpenExampleShowsEachBehaviourAndWhoHasIt() {
        assertThat(explain("input.no-newline")).contains("""
                    # either: the newline stays missing
                    a
                    a«NO-EOL»
                    # or: refused
                    # a diagnostic, and a status other than 0

                  seen        refused: good
                  seen        the newline stays missing: bad
                """);
    }

    @Test
    void theListHasOneLineAClause() {
        assertThat(new ClauseList(Optional.empty(), false, false)
                        .render(CATALOG.clauses())
                        .lines())
                .hasSize(3)
                .first()
                .isEqualTo(CLAUSE + "  required   With no line left, N ends the run & prints <nothing>"
                        + "  [posix-2017 posix-2024 psed:customary]");
        assertThat(new ClauseList(Optional.of(Profile.PSED), true, false).render(CATALOG.clauses(Profile.PSED)))
                .contains("  customary  With", "\n  " + SampleSite.ODD_LINE + "\n")
                .doesNotContain("awkward");
    }

    @Test
    void aWrongIdGetsNearOnes() {
        assertThat(SimilarIds.of("apend-next.end-of-inptu", CATALOG)).startsWith(CLAUSE);
        assertThat(SimilarIds.of("Append", CATALOG)).containsExactly(CLAUSE);
        assertThat(SimilarIds.of("no-newline.input", CATALOG)).startsWith("input.no-newline");
        assertThat(SimilarIds.of(CLAUSE + "/an-odd-line-is-lost", CATALOG)).startsWith(SampleSite.ODD_LINE);
        assertThat(SimilarIds.of("zzz", CATALOG)).isEmpty();
    }
}
