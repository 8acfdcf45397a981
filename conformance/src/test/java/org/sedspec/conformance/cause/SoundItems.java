package org.sedspec.conformance.cause;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sedspec.conformance.run.Selection;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;

/** The scenarios that flawed seds are judged by. */
final class SoundItems {

    /** Those of posix-2024 that a FlawedSed passes with no flaw. That leaves out the longest, which it would take for loops. */
    static final List<Selection.Item> ALL = sound(Profile.POSIX_2024);

    private SoundItems() {}

    private static List<Selection.Item> sound(Profile profile) {
        List<Selection.Item> all =
                Selection.of(Catalog.builtIn(), profile, List.of(), List.of()).items();
        Set<String> passed = FlawedSed.with(profile, List.of()).judge(profile, all).scenarios().stream()
                .filter(result -> result.outcome() == ScenarioStatus.PASS)
                .map(ScenarioResult::id)
                .collect(Collectors.toSet());
        return all.stream()
                .filter(item -> passed.contains(item.scenario().id()))
                .toList();
    }
}
