package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
     * For a run of these scenarios. A shard also records its facts, since even its passes may explain another shard's
     * failures. Any other run costs nothing if it has no failure.
     */
    public static Run explain(Run run, Profile profile, List<Scenario> scenarios) {
        return explain(run, profile, scenarios, ConstructCounts.bundled());
    }

    /** The same, with the causes in the order of these counts. */
    public static Run explain(Run run, Profile profile, List<Scenario> scenarios, ConstructCounts counts) {
        Shard shard = run.shard();
        if (shard == null) {
            return explain(run, profile, Map.of(), () -> scenarios, counts);
        }
        Map<String, StoredFacts> stored = new HashMap<>();
        try (Facts facts = new Facts(profile.dialect(), Map.of(), () -> scenarios)) {
            run.scenarios().stream()
                    .filter(result -> isFailure(result) || isPass(result))
                    .forEach(result -> stored.put(result.id(), facts.all(result)));
        }
        Map<String, List<String>> written = new HashMap<>();
        stored.forEach((id, facts) -> written.put(id, facts.write()));
        return explain(run.withShard(shard.withClues(written)), profile, stored, List::of, counts);
    }

    /**
     * For a run that was read from these files, or merged from them; one that has causes keeps them. Where the files record
     * no facts that this release can read, the suite's own scenarios of the same ids supply them.
     */
    public static Run explain(Run run, List<Run> files) {
        return run.causes().isEmpty() ? explainAfresh(run, files, ConstructCounts.bundled()) : run;
    }

    /** The same, but any causes that the run has are replaced, by ones in the order of these counts. */
    public static Run explainAfresh(Run run, List<Run> files, ConstructCounts counts) {
        Map<String, StoredFacts> stored = new HashMap<>();
        for (Run file : files) {
            Shard shard = file.shard();
            if (shard != null
                    && file.profile().equals(run.profile())
                    && file.subject().equals(run.subject())) {
                shard.clues().forEach((id, lines) -> StoredFacts.read(lines).ifPresent(facts -> stored.put(id, facts)));
            }
        }
        Profile profile = Profile.withId(run.profile()).orElse(Profile.POSIX_2017);
        return explain(run, profile, stored, () -> Catalog.builtIn().scenarios(), counts);
    }

    private static Run explain(
            Run run,
            Profile profile,
            Map<String, StoredFacts> stored,
            Supplier<List<Scenario>> scenarios,
            ConstructCounts counts) {
        if (run.gatedFailures().isEmpty()) {
            return run;
        }
        try (Facts facts = new Facts(profile.dialect(), stored, scenarios)) {
            return run.withCauses(find(run, facts, counts));
        }
    }

    private static List<Cause> find(Run run, Facts facts, ConstructCounts counts) {
        Grouping grouping = Grouping.of(
                run.scenarios().stream().filter(Causes::isFailure).toList(),
                run.scenarios().stream().filter(Causes::isPass).toList(),
                facts);
        ReachEstimator estimator = new ReachEstimator(counts, grouping.table());
        CauseOrder order = new CauseOrder(run.baseline());
        List<Diagnosis> diagnoses = grouping.groups().stream()
                .flatMap(group -> Diagnosis.of(group, grouping.table(), facts, run.gate(), estimator).stream())
                .sorted(order)
                .toList();
        Titles titles = new Titles(run, grouping, facts, counts);
        Set<String> taken = new HashSet<>();
        List<Cause> causes = new ArrayList<>();
        for (Diagnosis diagnosis : diagnoses) {
            ScenarioResult example = order.example(diagnosis);
            causes.add(new Cause(
                    distinct(titles.of(diagnosis), example, taken),
                    example.id(),
                    diagnosis.failures().stream().map(ScenarioResult::id).toList(),
                    diagnosis.reach()));
        }
        return causes;
    }

    /** A title that is taken already gets the name of its example too. */
    private static String distinct(String title, ScenarioResult example, Set<String> taken) {
        return Stream.of(title, title + " (" + example.title() + ")", title + " (" + example.id() + ")")
                .filter(taken::add)
                .findFirst()
                .orElse(title);
    }

    /** Failures that the gate does not judge are evidence too. */
    private static boolean isFailure(ScenarioResult result) {
        return result.failsAt(Level.CUSTOMARY);
    }

    private static boolean isPass(ScenarioResult result) {
        return result.outcome() == ScenarioStatus.PASS;
    }
}
