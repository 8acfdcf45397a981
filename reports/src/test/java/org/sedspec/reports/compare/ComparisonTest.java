package org.sedspec.reports.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sedspec.features.Level;
import org.sedspec.reports.Samples;
import org.sedspec.reports.ci.HeadlineTable;

class ComparisonTest {
    @Test
    void aClauseThatOneRunLeftOutIsNoDifference() {
        Comparison comparison = new Comparison(List.of(
                new Samples("a").pass("both/x").run(),
                new Samples("b").fail("both/x", Level.REQUIRED).pass("one/x").run()));
        assertThat(comparison.row("both").orElseThrow().differs()).isTrue();
        assertThat(comparison.row("one").orElseThrow().differs()).isFalse();
        assertThat(comparison.row("one").orElseThrow().verdict("a")).isEmpty();
    }

    @Test
    void sedsThatFailAlikeAreShownOnce() {
        Comparison comparison = new Comparison(
                List.of(Samples.mixed("a").run(), Samples.mixed("b").run()));
        assertThat(comparison.row("next.at-end").orElseThrow().failures())
                .extracting(Row.Failure::seds)
                .containsExactly(List.of("a", "b"));
    }

    @Test
    void runsWithOneNameKeepTheirOwnColumns() {
        Comparison comparison = new Comparison(List.of(
                Samples.mixed("sed").run(),
                Samples.mixed("sed").run(),
                Samples.mixed("sed").profile("qnx").run()));
        assertThat(comparison.names())
                .containsExactly("sed (posix-2017), 1.2", "sed (posix-2017), 1.2 #2", "sed (qnx)");
    }

    @Test
    void theHeadlineTableHasARowASedAndColumnsAProfile() {
        Comparison comparison = new Comparison(List.of(
                Samples.mixed("a|b").run(),
                new Samples("c").pass("x/y").run(),
                new Samples("a|b").pass("x/y").profile("qnx").run()));
        assertThat(HeadlineTable.of(comparison)).isEqualTo("""
                | Clauses passed by | Version | Command | posix-2017 required | posix-2017 customary | qnx required | qnx customary |
                |---|---|---|--:|--:|--:|--:|
                | a\\|b | 1.2 | 'a\\|b' | 1 of 2, 1 skipped | 0 of 1 | 1 of 1 | 0 of 0 |
                | c | 1.2 | `c` | 1 of 1 | 0 of 0 |  |  |
                """);
    }
}
