package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Scenario;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;

/**
 * Supplies the clues, symptoms and misreadings of a run's scenarios. It takes them from a shard's record or the build's
 * index where it can, and otherwise asks the reference.
 */
final class Facts implements AutoCloseable {

    private final String dialect;
    private final Map<String, StoredFacts> stored;
    private final Supplier<List<Scenario>> catalog;
    private @Nullable Map<String, Scenario> scenarios;
    private @Nullable ClueIndex index;
    private @Nullable DryRun dryRun;

    /** {@code catalog} is asked only if some scenario has no stored facts. */
    Facts(String dialect, Map<String, StoredFacts> stored, Supplier<List<Scenario>> catalog) {
        this.dialect = dialect;
        this.stored = stored;
        this.catalog = catalog;
    }

    List<Clue> clues(ScenarioResult result) {
        StoredFacts facts = stored.get(result.id());
        if (facts != null) {
            return facts.clues();
        }
        List<Clue> clues = new ArrayList<>(scenario(result).map(this::clues).orElse(List.of()));
        clues.add(new Clue.OfClause(result.clause()));
        return clues;
    }

    Symptoms symptoms(ScenarioResult failure) {
        return Optional.ofNullable(stored.get(failure.id()))
                .map(StoredFacts::symptoms)
                .orElseGet(() -> Symptoms.of(failure.evidence()));
    }

    /** Those of the wanted misreadings that give just the output that the sed gave. */
    List<Misreading> misreadings(ScenarioResult failure, Predicate<Misreading> wanted) {
        StoredFacts facts = stored.get(failure.id());
        if (facts != null) {
            return facts.misreadings().stream().filter(wanted).toList();
        }
        Evidence evidence = failure.evidence();
        if (evidence == null || FailureKind.of(evidence) != FailureKind.OUTPUT) {
            return List.of();
        }
        return scenario(failure)
                .map(scenario -> ask(reference -> reference.misreadings(scenario.trial(), evidence.stdout(), wanted)))
                .orElse(List.of());
    }

    /** All that could be asked about the scenario, for a shard to record. */
    StoredFacts all(ScenarioResult result) {
        return new StoredFacts(
                clues(result),
                result.outcome() == ScenarioStatus.PASS ? null : symptoms(result),
                misreadings(result, misreading -> true));
    }

    private Optional<Scenario> scenario(ScenarioResult result) {
        if (scenarios == null) {
            scenarios = catalog.get().stream().collect(Collectors.toMap(Scenario::id, scenario -> scenario));
        }
        return Optional.ofNullable(scenarios.get(result.id()));
    }

    List<Clue> clues(Scenario scenario) {
        if (index == null) {
            index = ClueIndex.bundled(dialect);
        }
        return index.clues(scenario).orElseGet(() -> ask(reference -> reference.clues(scenario)));
    }

    /** Gives nothing if no scratch directory can be made: the causes are then vaguer, but the verdict stands. */
    private <T> List<T> ask(Function<DryRun, List<T>> question) {
        try {
            if (dryRun == null) {
                dryRun = new DryRun(dialect);
            }
            return question.apply(dryRun);
        } catch (BadInputException noRoom) {
            return List.of();
        }
    }

    @Override
    public void close() {
        if (dryRun != null) {
            dryRun.close();
        }
    }
}
