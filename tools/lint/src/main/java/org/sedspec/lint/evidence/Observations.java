package org.sedspec.lint.evidence;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.Catalog;
import org.sedspec.features.Scenario;
import org.sedspec.lint.Construct;
import org.sedspec.lint.LintFinding;
import org.sedspec.portability.TargetProfile;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;
import org.sedspec.reports.spec.PublishedRuns;

/** For a finding, what recorded seds did on a scenario of that very construct. */
public final class Observations {
    private static final Set<ScenarioStatus> RAN =
            Set.of(ScenarioStatus.PASS, ScenarioStatus.FAIL, ScenarioStatus.OBSERVED);

    /** A scenario on which the seds disagree is sure to have reached the point in question. Next, the plainest. */
    private static final Comparator<Observation> TELLS_MOST = Comparator.<Observation, Boolean>comparing(
                    observation -> observation.byBehaviour().size() > 1)
            .thenComparingInt(observation ->
                    -observation.scenario().trial().call().arguments().size())
            .thenComparingInt(observation -> observation.results().size());

    private record Sources(ConstructScenarios scenarios, PublishedRuns runs) {}

    private final TargetProfile target;
    private final Supplier<PublishedRuns> runs;
    private final Map<Construct, Optional<Observation>> known = new HashMap<>();

    /** They take a while to read, and a clean script needs neither. */
    private @Nullable Sources sources;

    public Observations(TargetProfile target, Supplier<PublishedRuns> runs) {
        this.target = target;
        this.runs = runs;
    }

    /** Empty if the catalog has no such scenario, or no sed has run one. */
    public Optional<Observation> of(LintFinding finding) {
        return known.computeIfAbsent(
                finding.construct(),
                construct -> find(construct, finding.ruling().clause()));
    }

    private Optional<Observation> find(Construct construct, String clause) {
        // A sed that has no -E fails every scenario of an ERE, whatever the ERE holds.
        Optional<Observation> prerequisite = ConstructScenarios.needsExtendedOption(construct)
                ? find(
                        ConstructScenarios.EXTENDED_OPTION,
                        ConstructScenarios.EXTENDED_OPTION.issue().clause())
                : Optional.empty();
        return sources().scenarios().of(construct, clause).stream()
                .map(scenario -> observe(scenario, prerequisite))
                .filter(observation -> !observation.results().isEmpty())
                .max(TELLS_MOST);
    }

    /** The reference is left out: it is nobody's other machine. */
    private Observation observe(Scenario scenario, Optional<Observation> prerequisite) {
        Map<String, ScenarioResult> results = new LinkedHashMap<>();
        sources()
                .runs()
                .on(scenario.clause())
                .values()
                .forEach(row -> row.findings()
                        .forEach((sed, clause) -> clause.scenarios().stream()
                                .filter(result -> result.id().equals(scenario.id()) && RAN.contains(result.outcome()))
                                .forEach(result -> results.putIfAbsent(sed, result))));
        results.keySet()
                .removeIf(sed -> sed.startsWith("refsed")
                        || prerequisite.filter(option -> option.failed(sed)).isPresent());
        return new Observation(scenario, results);
    }

    private Sources sources() {
        if (sources == null) {
            sources = new Sources(new ConstructScenarios(Catalog.builtIn(), target), runs.get());
        }
        return sources;
    }
}
