package org.sedspec.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Expectation.Check;
import org.sedspec.features.steps.Outcome;

/** What is wrong with the form of a Rule in the suite's own catalog. */
final class ClauseLint {
    private static final String PROFILE =
            Profile.builtIn().stream().map(Profile::id).collect(Collectors.joining("|", "@(", ")"));
    private static final String LEVEL = "(required|customary|open)";

    private final Clause clause;
    private final List<String> faults = new ArrayList<>();

    private ClauseLint(Clause clause) {
        this.clause = clause;
    }

    static List<String> faults(Clause clause) {
        ClauseLint lint = new ClauseLint(clause);
        lint.checkTags();
        lint.checkSources();
        clause.levels().keySet().forEach(lint::checkScenarios);
        return lint.faults;
    }

    private void checkTags() {
        require(hasTag("@clause:.+"), "no id");
        require(hasTag(PROFILE + "(:.+)?"), "no profile");
        require(hasTag("@" + LEVEL) || (!hasTag(PROFILE) && hasTag(PROFILE + ":" + LEVEL)), "no level");
        for (String tag : clause.tags()) {
            require(tag.matches("@clause:.+|@" + LEVEL + "|" + PROFILE + "(:" + LEVEL + ")?"), "unknown tag " + tag);
        }
    }

    private void checkSources() {
        require(!clause.prose().contains("Source:"), "a malformed Source line");
        Set<Profile> cited = clause.sources().stream().map(Source::text).collect(Collectors.toSet());
        clause.levels().forEach((profile, level) -> {
            boolean leansOnPosix = !profile.isPosix()
                    && (level != Level.REQUIRED || !profile.inheritsAsCustom())
                    && cited.stream().anyMatch(Profile::isPosix);
            require(cited.contains(profile) || leansOnPosix, "no source for " + profile);
        });
    }

    private void checkScenarios(Profile profile) {
        require(clause.untestable().isPresent() || !clause.scenarios(profile).isEmpty(), "no scenario in " + profile);
        for (Scenario scenario : clause.scenarios(profile)) {
            for (Outcome outcome : scenario.outcomes()) {
                if (clause.level(profile) == Level.OPEN) {
                    continue;
                }
                List<Check> checks =
                        outcome.expectations().stream().map(Expectation::check).toList();
                boolean asksTooMuch =
                        checks.contains(Check.DIAGNOSTIC_CONTAINS) || checks.contains(Check.STDERR_IS_EMPTY);
                require(!profile.isPosix() || !asksTooMuch, scenario.id() + " restricts stderr under " + profile);
            }
            boolean named = !scenario.outcomes().get(0).name().isEmpty();
            boolean alwaysOpen = clause.levels().values().stream().allMatch(level -> level == Level.OPEN);
            require(named || !alwaysOpen, scenario.id() + " is open but names no behaviour");
        }
    }

    private boolean hasTag(String pattern) {
        return clause.tags().stream().anyMatch(tag -> tag.matches(pattern));
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(clause.place() + ": " + fault);
        }
    }
}
