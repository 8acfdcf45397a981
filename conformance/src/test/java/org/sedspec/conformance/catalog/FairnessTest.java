package org.sedspec.conformance.catalog;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;
import org.sedspec.conformance.catalog.BoundedWays.Way;
import org.sedspec.conformance.judge.Checker;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.steps.Outcome;

/**
 * No required scenario relies on a custom or an open point: each passes under --strict, which does not object to it. The
 * bound of an open point has to touch that point, so there each way that the text allows is shown to pass.
 */
@Execution(ExecutionMode.CONCURRENT)
class FairnessTest {
    static final List<Arguments> EDITIONS =
            List.of(arguments(Profile.POSIX_2017, "--strict=2017"), arguments(Profile.POSIX_2024, "--strict=2024"));

    @ParameterizedTest
    @FieldSource("EDITIONS")
    void requiredScenariosPassUnderStrict(Profile profile, String option) {
        assertPassUnderStrict(profile, option, required(profile).filter(scenario -> !isBound(scenario)));
    }

    /** A scenario with several outcomes bounds a departure, or allows for a point on which the pages are silent. */
    @Test
    void whatMacosRequiresPassesUnderStrict() {
        // It fetches the hold space of a later file, but accepts whatever that starts with.
        String exception = "macos.in-place.hold-space/a-line-held-in-the-first-file";
        Profile macos = Profile.withId("macos").orElseThrow();
        assertPassUnderStrict(
                macos,
                "--strict",
                required(macos)
                        .filter(scenario -> scenario.outcomes().size() == 1
                                && !scenario.id().equals(exception))
                        // Sizes past those that any text promises.
                        .filter(scenario -> !scenario.clause().startsWith("size.")));
    }

    private static void assertPassUnderStrict(Profile profile, String option, Stream<Scenario> scenarios) {
        LocalExecutor executor = Trials.executor(Reference.subject(profile, option));
        List<String> unfair = new ArrayList<>();
        scenarios.filter(scenario -> executor.obstacle(scenario).isEmpty()).forEach(scenario -> {
            Observation seen = executor.run(scenario.trial());
            if (fitting(scenario, seen).isEmpty() || objection(seen).isPresent()) {
                unfair.add(scenario.id() + ": " + objection(seen).orElse("fails"));
            }
        });
        assertThat(String.join("\n", unfair)).isEmpty();
    }

    @ParameterizedTest
    @FieldSource("EDITIONS")
    void aBoundPassesEachAllowedWayAndFailsAnother(Profile profile, String option) {
        LocalExecutor strict = Trials.executor(Reference.subject(profile, option));
        LocalExecutor lenient = Trials.executor(Reference.subject(profile));
        SoftAssertions softly = new SoftAssertions();
        for (Scenario bound : required(profile).filter(FairnessTest::isBound).toList()) {
            List<Way> ways = requireNonNull(BoundedWays.ALL.get(bound.id()));
            softly.assertThat(ways.stream().map(Way::name).toList())
                    .as(bound.id())
                    .containsExactlyElementsOf(
                            Stream.concat(bound.outcomes().stream().map(Outcome::name), Stream.of("outside"))
                                    .toList());
            for (Way way : ways) {
                Observation seen = (way.isPortable() ? strict : lenient).run(way.of(bound.trial()));
                String title = bound.id() + ", " + way.name();
                softly.assertThat(objection(seen)).as(title).isEmpty();
                softly.assertThat(fitting(bound, seen))
                        .as(title)
                        .isEqualTo(way.isAllowed() ? List.of(way.name()) : List.of());
            }
        }
        softly.assertAll();
    }

    @Test
    void everyListedBoundIsARequiredScenario() {
        assertThat(Stream.of(Profile.POSIX_2017, Profile.POSIX_2024)
                        .flatMap(FairnessTest::required)
                        .map(Scenario::id))
                .containsAll(BoundedWays.ALL.keySet());
    }

    private static Stream<Scenario> required(Profile profile) {
        return Trials.toRun(profile).stream()
                .filter(item -> item.level() == Level.REQUIRED)
                .map(Selection.Item::scenario);
    }

    private static boolean isBound(Scenario scenario) {
        return BoundedWays.ALL.containsKey(scenario.id());
    }

    private static List<String> fitting(Scenario scenario, Observation seen) {
        return scenario.outcomes().stream()
                .filter(outcome ->
                        Checker.mismatches(scenario.trial(), outcome, seen).isEmpty())
                .map(Outcome::name)
                .toList();
    }

    /** A note is none: it tells of a sed that misreads what the text does settle. */
    private static Optional<String> objection(Observation seen) {
        return seen.reply()
                .stderr()
                .asUtf8()
                .lines()
                .filter(line -> line.matches("(ref)?sed: strict( warning)?:.*"))
                .findFirst();
    }
}
