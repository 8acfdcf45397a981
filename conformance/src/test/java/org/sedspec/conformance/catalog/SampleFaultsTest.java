package org.sedspec.conformance.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sedspec.conformance.judge.Checker;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.ExternalSubject;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.InProcessSubject;
import org.sedspec.conformance.subject.SedCommand;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;

/** Each common mistake in docs/catalog.md is caught: a small sed that takes it fails a judged scenario. */
class SampleFaultsTest {
    /** The plain uses of the commands that the faults touch. A sed that fails these has more than a small fault. */
    private static final List<String> PLAIN = List.of(
            "replacement.ampersand",
            "replacement.group",
            "script.semicolon",
            "bracket.special-characters",
            "transliterate.maps/every-*",
            "substitute.nth",
            "block.selects",
            "range.persists",
            "text.lines");

    /** Knows the empty script, and files of one line. */
    private static final String COPYING_SED =
            "shift; for name; do exec {fd}<\"$name\" || exit 2; read -r line <&$fd; echo \"$line\"; %s; done";

    @ParameterizedTest
    @EnumSource
    void aSedWithOneSmallFaultFailsItsSample(SampleFault fault) {
        LocalExecutor executor = Trials.executor(InProcessSubject.of(fault));

        assertThat(judged(List.of(fault.sample))).singleElement().matches(sample -> !passes(executor, sample));
        assertThat(judged(PLAIN))
                .filteredOn(scenario -> !passes(executor, scenario))
                .extracting(Scenario::id)
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"exec {fd}<&-, true", ":, false"})
    void aSedPassesOnlyIfItClosesItsOperands(String afterEachFile, boolean passes) {
        Host host = Host.current();
        assumeTrue(host.findOnPath("bash").isPresent(), "needs bash");
        SedCommand sed = SedCommand.resolve(List.of("bash", "-c", COPYING_SED.formatted(afterEachFile), "sed"), host);
        LocalExecutor executor = Trials.executor(ExternalSubject.of(sed, host));

        assertThat(judged(List.of("input.closes-files/1-100-operands-read-by-the-cycle")))
                .singleElement()
                .matches(sample -> passes(executor, sample) == passes);
    }

    private static List<Scenario> judged(List<String> globs) {
        return Selection.of(Trials.CATALOG, Profile.POSIX_2017, globs, List.of()).items().stream()
                .filter(item -> item.level() != Level.OPEN)
                .map(Selection.Item::scenario)
                .toList();
    }

    private static boolean passes(LocalExecutor executor, Scenario scenario) {
        Observation seen = executor.run(scenario.trial());
        return scenario.outcomes().stream()
                .anyMatch(outcome ->
                        Checker.mismatches(scenario.trial(), outcome, seen).isEmpty());
    }
}
