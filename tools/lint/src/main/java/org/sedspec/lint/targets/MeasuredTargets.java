package org.sedspec.lint.targets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;

/** Makes a target of a sed's results. */
public final class MeasuredTargets {
    /** A whole profile has more of the lint's scenarios than this, and a run of a few clauses has fewer. */
    private static final int FEWEST_TO_AGREE = 200;

    private MeasuredTargets() {}

    /** Empty if the run has no scenario that the lint goes by. */
    public static Optional<Target> of(String id, Run run, EvidenceTable table) {
        Map<String, Behaviour> seen = observations(run, table.allScenarios());
        String model = table.withDialects().stream()
                .filter(published -> agree(seen, published))
                .map(Target::id)
                .findFirst()
                .orElse("");
        return Optional.of(new Target(id, run.subject().name(), run.subject().version(), seen, model))
                .filter(target -> !seen.isEmpty());
    }

    private static boolean agree(Map<String, Behaviour> seen, Target published) {
        List<String> shared = seen.keySet().stream()
                .filter(scenario -> published.on(scenario).isPresent())
                .toList();
        return shared.size() >= FEWEST_TO_AGREE
                && shared.stream()
                        .allMatch(scenario -> published.on(scenario).equals(Optional.ofNullable(seen.get(scenario))));
    }

    static Map<String, Behaviour> observations(Run run, Set<String> scenarios) {
        Map<String, Behaviour> seen = new TreeMap<>();
        for (ScenarioResult result : run.scenarios()) {
            if (scenarios.contains(result.id())
                    && (result.evidence() != null || result.outcome() == ScenarioStatus.PASS)) {
                seen.put(result.id(), observation(result));
            }
        }
        return seen;
    }

    private static Behaviour observation(ScenarioResult result) {
        Evidence evidence = result.evidence();
        boolean refused = evidence != null
                && !evidence.ending().isBreakdown()
                && evidence.ending().number() != 0
                && !evidence.stderr().text().isEmpty();
        String behaviour = result.behaviour();
        if (behaviour != null && result.outcome() != ScenarioStatus.PASS) {
            return new Behaviour(refused, behaviour, behaviour);
        }
        if (evidence == null || result.outcome() == ScenarioStatus.PASS) {
            return new Behaviour(false, "pass", "");
        }
        Ending ending = evidence.ending();
        String words = ending.isBreakdown() ? ending.describe() : "";
        return new Behaviour(
                refused, ending.number() + " " + evidence.stdout().text().hashCode(), words);
    }
}
