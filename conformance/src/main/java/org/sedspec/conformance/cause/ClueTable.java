package org.sedspec.conformance.cause;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.sedspec.reports.results.ScenarioResult;

/** A run's failures, numbered from 0, with their symptoms; and for each of their clues, the scenarios that have it. */
final class ClueTable {

    private final List<ScenarioResult> failures;
    private final List<Symptoms> symptoms;
    private final Explanation noClue;
    private final Map<Clue, Explanation> byClue = new HashMap<>();
    private final List<Explanation> singleClues;
    private final ScenarioSet expectedErrors;

    ClueTable(
            List<ScenarioResult> failures,
            List<Symptoms> symptoms,
            List<ScenarioResult> passes,
            Function<ScenarioResult, List<Clue>> clues) {
        this.failures = failures;
        this.symptoms = symptoms;
        Map<Clue, ScenarioSet> failing = index(failures, clues);
        Map<Clue, ScenarioSet> passing = index(passes, clues);
        ScenarioSet noPass = new ScenarioSet(passes.size());
        failing.forEach((clue, failed) ->
                byClue.put(clue, new Explanation(List.of(clue), failed, passing.getOrDefault(clue, noPass))));
        expectedErrors = passing.getOrDefault(StepClues.ERROR_DUE, noPass);
        singleClues = byClue.keySet().stream().sorted(Clue.ORDER).map(this::of).toList();
        noClue = new Explanation(List.of(), ScenarioSet.all(failures.size()), ScenarioSet.all(passes.size()));
    }

    private static Map<Clue, ScenarioSet> index(
            List<ScenarioResult> results, Function<ScenarioResult, List<Clue>> clues) {
        Map<Clue, ScenarioSet> index = new HashMap<>();
        Function<Clue, ScenarioSet> empty = clue -> new ScenarioSet(results.size());
        for (int at = 0; at < results.size(); at++) {
            for (Clue clue : clues.apply(results.get(at))) {
                index.computeIfAbsent(clue, empty).add(at);
            }
        }
        return index;
    }

    ScenarioResult failure(int number) {
        return failures.get(number);
    }

    Symptoms symptoms(int number) {
        return symptoms.get(number);
    }

    Explanation noClue() {
        return noClue;
    }

    /** For a clue that no failure has, this is {@link #noClue}. */
    Explanation of(Clue clue) {
        return byClue.getOrDefault(clue, noClue);
    }

    /** One for each clue that some failure has, in {@link Clue#ORDER}. */
    List<Explanation> singleClues() {
        return singleClues;
    }

    /** The passes in which the sed was meant to fail. They do not show that it accepts what their scripts use. */
    ScenarioSet expectedErrors() {
        return expectedErrors;
    }

    /** The failures in which the sed was meant to fail. */
    ScenarioSet missedErrors() {
        return byClue.containsKey(StepClues.ERROR_DUE) ? of(StepClues.ERROR_DUE).failures() : none();
    }

    /** How many passes show that the sed accepts a script with these clues. */
    int accepted(Explanation clues) {
        return clues.passed() - clues.passes().overlap(expectedErrors);
    }

    /** Whether most scenarios with these clues fail by that group. Failures of other groups count on neither side. */
    boolean isBrokenBy(Explanation clues, Group group) {
        int failed = group.members().overlap(clues.failures());
        return failed >= Group.MOST * (failed + accepted(clues));
    }

    ScenarioSet none() {
        return new ScenarioSet(failures.size());
    }

    /** Splits some failures by a key, in the order of their numbers. Those whose key is the empty string are left out. */
    <K> Map<K, ScenarioSet> split(ScenarioSet some, IntFunction<K> keyOf) {
        Map<K, ScenarioSet> parts = new LinkedHashMap<>();
        for (int number : some.numbers()) {
            parts.computeIfAbsent(keyOf.apply(number), key -> none()).add(number);
        }
        parts.keySet().removeIf(""::equals);
        return parts;
    }

    <K> Map<K, ScenarioSet> bySymptom(ScenarioSet some, Function<Symptoms, K> symptom) {
        return split(some, number -> symptom.apply(symptoms(number)));
    }
}
