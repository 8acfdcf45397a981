package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.sedspec.conformance.run.Selection;
import org.sedspec.features.Catalog;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.reports.results.ClauseResult;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;
import org.sedspec.reports.results.Sed;

/** Runs of posix-2024 on the reference with flaws. */
final class FlawedRuns {

    static final Profile PROFILE = Profile.POSIX_2024;

    private static final Catalog CATALOG = Catalog.builtInFor(PROFILE);
    private static final List<Selection.Item> ITEMS =
            Selection.of(CATALOG, PROFILE, List.of(), List.of()).items();

    static final List<Scenario> SCENARIOS =
            ITEMS.stream().map(Selection.Item::scenario).toList();

    /** By id, whether a FlawedSed with no flaw passes. It fails the longest scenarios, which it takes for loops. */
    private static final Map<String, Boolean> PASSES_WITH_NO_FLAW = new ConcurrentHashMap<>();

    private FlawedRuns() {}

    /** A run with no causes yet. It leaves out the scenarios that would fail with no flaw too. */
    static Run with(List<String> flaws) {
        FlawedSed sed = FlawedSed.with(PROFILE, flaws);
        List<ScenarioResult> results = new ArrayList<>();
        for (Selection.Item item : ITEMS) {
            sed.judge(item)
                    .filter(result -> passes(result) || passesWithNoFlaw(item))
                    .ifPresent(results::add);
        }
        List<ClauseResult> clauses = CATALOG.clauses(PROFILE).stream()
                .map(clause -> ClauseResult.of(clause, PROFILE, List.of()))
                .toList();
        Sed subject = new Sed("flawed", List.of(), "");
        return new Run(PROFILE.id(), Level.CUSTOMARY, subject, "", "", null, null, null, results, clauses);
    }

    /** Those of the scenarios that one flaw fails by itself. */
    static Set<String> failedBy(String flaw, Set<String> ids) {
        FlawedSed sed = FlawedSed.with(PROFILE, List.of(flaw));
        return ITEMS.stream()
                .filter(item -> ids.contains(item.scenario().id()))
                .flatMap(item -> sed.judge(item).stream())
                .filter(result -> !passes(result))
                .map(ScenarioResult::id)
                .collect(Collectors.toSet());
    }

    private static boolean passesWithNoFlaw(Selection.Item item) {
        return PASSES_WITH_NO_FLAW.computeIfAbsent(
                item.scenario().id(),
                id -> FlawedSed.with(PROFILE, List.of())
                        .judge(item)
                        .filter(FlawedRuns::passes)
                        .isPresent());
    }

    private static boolean passes(ScenarioResult result) {
        return result.outcome() == ScenarioStatus.PASS;
    }
}
