package org.sedspec.lint.targets;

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
    private static final int LONGEST_OUTPUT = 40;

    private MeasuredTargets() {}

    /** Empty if the run has no scenario that the lint goes by. */
    public static Optional<Target> of(String id, Run run, EvidenceTable table) {
        Map<String, Behaviour> seen = observations(run, table.allScenarios());
        return Optional.of(new Target(id, run.subject().name(), run.subject().version(), seen))
                .filter(target -> !seen.isEmpty());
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
        if (behaviour != null) {
            return new Behaviour(refused, behaviour, behaviour);
        }
        if (evidence == null) {
            return new Behaviour(false, "pass", "as the clause says");
        }
        Ending ending = evidence.ending();
        String output = evidence.stdout().text().stripTrailing().replace("\n", "«LF»");
        String shown = output.length() > LONGEST_OUTPUT ? output.substring(0, LONGEST_OUTPUT) + "..." : output;
        String words = refused
                ? "refused"
                : ending.isBreakdown()
                        ? ending.describe()
                        : output.isEmpty() ? "prints nothing" : "prints `" + shown + "`";
        return new Behaviour(
                refused, ending.number() + " " + evidence.stdout().text().hashCode(), words);
    }
}
