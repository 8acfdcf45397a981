package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sedspec.reports.results.ScenarioResult;

/** A run's failures in groups, each failure in one. */
record Grouping(ClueTable table, List<Group> groups) {

    /** A slip is widespread if it fails at least this many scenarios, and at least as many as pass. */
    static final int FEWEST_WIDESPREAD = 50;

    static Grouping of(List<ScenarioResult> failures, List<ScenarioResult> passes, Facts facts) {
        List<Symptoms> symptoms = failures.stream().map(facts::symptoms).toList();
        ScenarioSet widespread = widespreadSlip(symptoms, passes.size());
        List<ScenarioResult> nearlyRight = new ArrayList<>(passes);
        Arrays.stream(widespread.numbers()).mapToObj(failures::get).forEach(nearlyRight::add);
        ClueTable table = new ClueTable(failures, symptoms, nearlyRight, facts::clues);

        List<Group> groups =
                new GroupSearch(table).groups(table.noClue().failures().without(widespread));
        groups = GroupMerging.byClause(table, GroupMerging.byClue(table, groups));
        groups = GroupMerging.unexplained(table, groups).stream()
                .map(new GroupNaming(table)::of)
                .flatMap(List::stream)
                .collect(Collectors.toCollection(ArrayList::new));
        if (widespread.size() > 0) {
            groups.add(new Group(table.noClue(), widespread));
        }
        return new Grouping(table, groups);
    }

    /**
     * The failures of a sed that gets one small thing wrong nearly everywhere, such as the last newline or the status. They
     * are one group. Since all else in them is right, they count as passes in the search for the other groups.
     */
    private static ScenarioSet widespreadSlip(List<Symptoms> symptoms, int passed) {
        Map<String, ScenarioSet> bySlip = new LinkedHashMap<>();
        for (int number = 0; number < symptoms.size(); number++) {
            FailureKind kind = symptoms.get(number).kind();
            boolean small = kind == FailureKind.STATUS || kind == FailureKind.NEEDLESS_DIAGNOSTIC;
            bySlip.computeIfAbsent(
                            small ? kind.name() : symptoms.get(number).slip(), key -> new ScenarioSet(symptoms.size()))
                    .add(number);
        }
        bySlip.remove("");
        return bySlip.values().stream()
                .filter(alike -> alike.size() >= Math.max(FEWEST_WIDESPREAD, passed))
                .max(Comparator.comparingInt(ScenarioSet::size))
                .orElse(new ScenarioSet(symptoms.size()));
    }
}
