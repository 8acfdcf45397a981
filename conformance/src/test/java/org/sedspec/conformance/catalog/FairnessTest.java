package org.sedspec.conformance.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.conformance.judge.Checker;
import org.sedspec.conformance.rig.Observation;
import org.sedspec.conformance.rig.Rig;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;

/** No required scenario relies on a custom or an open point: each passes under --strict, which says nothing of it. */
class FairnessTest {
    @ParameterizedTest
    @CsvSource({"POSIX_2017, --strict=2017", "POSIX_2024, --strict=2024"})
    void requiredScenariosPassUnderStrict(Profile profile, String option) {
        Rig rig = Trials.rig(Reference.subject(profile, option));
        List<String> unfair = new ArrayList<>();
        for (Selection.Item item : Trials.items(profile)) {
            if (item.level() != Level.REQUIRED) {
                continue;
            }
            Scenario scenario = item.scenario();
            Observation seen = rig.run(scenario.trial());
            String stderr = seen.reply().stderr().asUtf8();
            boolean passes = scenario.outcomes().stream()
                    .anyMatch(outcome ->
                            Checker.mismatches(scenario.trial(), outcome, seen).isEmpty());
            if (!passes || stderr.contains("refsed: strict")) {
                unfair.add(scenario.id() + ": " + stderr.lines().findFirst().orElse("fails"));
            }
        }
        assertThat(String.join("\n", unfair)).isEmpty();
    }
}
