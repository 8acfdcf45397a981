package org.sedspec.reference.probe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.portability.Finding;
import org.sedspec.reference.cli.RunContext;

class ProbeTest {
    private static ProbeResult probe(String script, String input) {
        List<byte[]> arguments = List.of("--strict".getBytes(UTF_8), script.getBytes(UTF_8));
        return Probe.run(
                new RunContext(false, arguments, Map.of(), Path.of("")), input.getBytes(UTF_8), new Budget(100, 500));
    }

    @Test
    void aFairRunGivesItsOutputCustomsAndClauses() {
        ProbeResult report = probe("$G", "a\nb\n");

        assertThat(report.fair()).isTrue();
        assertThat(report.outputBytes()).asString(UTF_8).isEqualTo("a\nb\n\n");
        assertThat(report.customs()).containsExactly("hold.starts-empty");
        assertThat(report.clauses()).contains("address.last-line", "get.append").doesNotContain("hold.append");
        assertThat(report.folded()).isFalse();
    }

    @Test
    void theStepBudgetIsExact() {
        assertThat(probe("d", "a\n".repeat(100)).withinBudget()).isTrue();
        assertThat(probe("d", "a\n".repeat(101)).withinBudget()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {":a\nb a", "h;G;h;G;h;G;h;G;d", "p;p;p;p;p"})
    void loopsLargeSpacesAndFloodsAreOverBudget(String script) {
        assertThat(probe(script, "x".repeat(99) + "\n").fair()).isFalse();
    }

    @Test
    void aRefusalNamesItsClause() {
        ProbeResult report = probe("N;l", "a\nb\n");

        assertThat(report.fair()).isFalse();
        assertThat(report.refusal()).map(Finding::clause).contains("list.newline");
    }

    @Test
    void aFoldIsReported() {
        assertThat(probe("l;d", "x".repeat(80) + "\n").folded()).isTrue();
    }
}
