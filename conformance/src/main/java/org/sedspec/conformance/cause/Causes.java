package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.Catalog;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.reports.results.Cause;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;
import org.sedspec.reports.results.Shard;

/** Gives a run its causes. Nothing else in the run changes. */
public final class Causes {

    private Causes() {}

    /**
     * For a run of these scenarios. A shard also records its clues, since even its passes may explain another shard's
     * failures; any other run with no failure costs nothing.
     */
    public static Run explain(Run run, Profile profile, List<Scenario> scenarios) {
        Shard shard = run.shard();
        if (shard == null) {
            return explain(run, profile, Map.of(), () -> scenarios);
        }
        Map<String, List<String>> clues = new HashMap<>();
        try (Investigator investigator = new Investigator(profile.dialect(), Map.of(), byId(() -> scenarios))) {
            for (ScenarioResult result : run.scenarios()) {
                if (isFailure(result) || result.outcome() == ScenarioStatus.PASS) {
                    clues.put(result.id(), investigator.record(result));
                }
            }
        }
        return explain(run.withShard(shard.withClues(clues)), profile, clues, List::of);
    }

    /**
     * For a run that was read from these files, or merged from them; one that has causes keeps them. Where the files
     * have no clues, the suite's own scenarios of the same ids supply them.
     */
    public static Run explain(Run run, List<Run> files) {
        Map<String, List<String>> clues = new HashMap<>();
        for (Run file : files) {
            Shard shard = file.shard();
            if (shard != null
                    && file.profile().equals(run.profile())
                    && file.subject().equals(run.subject())) {
                clues.putAll(shard.clues());
            }
        }
        Profile profile = Profile.withId(run.profile()).orElse(Profile.POSIX_2017);
        return run.causes().isEmpty()
                ? explain(run, profile, clues, () -> Catalog.builtIn().scenarios())
                : run;
    }

    private static Run explain(
            Run run, Profile profile, Map<String, List<String>> recorded, Supplier<List<Scenario>> scenarios) {
        if (run.gatedFailures().isEmpty()) {
            return run;
        }
        try (Investigator investigator = new Investigator(profile.dialect(), recorded, byId(scenarios))) {
            return run.withCauses(find(run, investigator));
        }
    }

    /** The scenarios are asked for only when one is needed. */
    private static Function<String, @Nullable Scenario> byId(Supplier<List<Scenario>> scenarios) {
        Map<String, Scenario> known = new HashMap<>();
        return id -> {
            if (known.isEmpty()) {
                scenarios.get().forEach(scenario -> known.put(scenario.id(), scenario));
            }
            return known.get(id);
        };
    }

    /** Failures that the gate does not judge are evidence too. */
    private static boolean isFailure(ScenarioResult result) {
        return result.failsAt(Level.CUSTOMARY);
    }

    private static List<Cause> find(Run run, Investigator investigator) {
        List<ScenarioResult> failures =
                run.scenarios().stream().filter(Causes::isFailure).toList();
        List<ScenarioResult> passes = run.scenarios().stream()
                .filter(result -> result.outcome() == ScenarioStatus.PASS)
                .toList();
        Grouping grouping = Grouping.of(failures, passes, investigator::clues);
        Spectrum spectrum = grouping.spectrum();
        Titles titles = new Titles(run, grouping, investigator);
        Set<String> taken = new HashSet<>();
        List<Cause> causes = new ArrayList<>();
        for (Chore ranked : Chore.of(run, spectrum, grouping.suspects(), investigator)) {
            ScenarioResult example = ranked.example();
            String title = titles.of(ranked.suspect(), example);
            causes.add(new Cause(
                    Stream.of(title, title + " (" + example.title() + ")", title + " (" + example.id() + ")")
                            .filter(taken::add)
                            .findFirst()
                            .orElse(title),
                    example.id(),
                    ranked.judged().stream().map(ScenarioResult::id).toList()));
        }
        return causes;
    }
}
