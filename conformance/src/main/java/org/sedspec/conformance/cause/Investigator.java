package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Scenario;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.ScenarioResult;

/** Finds clues: those that a shard has recorded, or else from the scenario itself. The reference runs only on demand. */
final class Investigator implements AutoCloseable {

    private final String dialect;
    private final Map<String, List<String>> recorded;
    private final Function<String, @Nullable Scenario> scenarios;
    private final Map<String, Optional<Clue>> read = new HashMap<>();
    private @Nullable ClueIndex index;
    private @Nullable Rehearsal rehearsal;

    Investigator(String dialect, Map<String, List<String>> recorded, Function<String, @Nullable Scenario> scenarios) {
        this.dialect = dialect;
        this.recorded = recorded;
        this.scenarios = scenarios;
    }

    /** What is true of the scenario and, if it failed, of its failure. */
    List<Clue> clues(ScenarioResult result) {
        if (recorded.containsKey(result.id())) {
            return recorded(result)
                    .filter(clue -> clue.kind() != Clue.Kind.HUNCH)
                    .toList();
        }
        Scenario scenario = scenarios.apply(result.id());
        List<Clue> clues = new ArrayList<>(scenario == null ? List.of() : cluesOf(scenario));
        clues.add(new Clue(Clue.Kind.TESTED, result.clause()));
        if (result.evidence() != null) {
            clues.addAll(Complaints.of(result.evidence()));
        }
        return clues;
    }

    /** The hunches about these constructs that give just what the sed gave. */
    List<Hunch> hunches(ScenarioResult failure, Predicate<String> constructs) {
        if (recorded.containsKey(failure.id())) {
            return recorded(failure)
                    .flatMap(clue -> Hunch.of(clue).stream())
                    .filter(hunch -> constructs.test(hunch.construct()))
                    .toList();
        }
        Scenario scenario = scenarios.apply(failure.id());
        Evidence evidence = failure.evidence();
        return scenario == null || evidence == null || Manner.of(evidence) != Manner.OUTPUT
                ? List.of()
                : rehearse(stage -> stage.hunches(scenario.trial(), evidence.stdout(), constructs));
    }

    /** All that could be asked about the scenario, for a shard to record. */
    List<String> record(ScenarioResult result) {
        return Stream.concat(
                        clues(result).stream(),
                        hunches(result, construct -> true).stream().map(Hunch::clue))
                .map(Clue::toString)
                .toList();
    }

    private Stream<Clue> recorded(ScenarioResult result) {
        return recorded.getOrDefault(result.id(), List.of()).stream()
                .flatMap(text -> read.computeIfAbsent(text, Clue::read).stream());
    }

    private List<Clue> cluesOf(Scenario scenario) {
        if (index == null) {
            index = ClueIndex.bundled(dialect);
        }
        return index.clues(scenario).orElseGet(() -> rehearse(stage -> stage.clues(scenario)));
    }

    /** Nothing, if there is no room for a scratch directory: the causes are then vaguer, but the verdict stands. */
    private <T> List<T> rehearse(Function<Rehearsal, List<T>> question) {
        try {
            if (rehearsal == null) {
                rehearsal = new Rehearsal(dialect);
            }
            return question.apply(rehearsal);
        } catch (BadInputException noRoom) {
            return List.of();
        }
    }

    @Override
    public void close() {
        if (rehearsal != null) {
            rehearsal.close();
        }
    }
}
