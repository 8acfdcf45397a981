package org.sedspec.conformance.cause;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sedspec.reports.results.BaselineComparison;
import org.sedspec.reports.results.ScenarioResult;

/** The order in which to fix the causes. */
final class CauseOrder implements Comparator<Diagnosis> {

    /** What a baseline makes of a failure, the most urgent first. */
    private enum Urgency {
        REGRESSION,
        NEWER_THAN_BASELINE,
        KNOWN
    }

    private final Map<String, Urgency> urgencies = new HashMap<>();
    private final Comparator<Diagnosis> order = Comparator.comparing((Diagnosis each) -> urgency(example(each)))
            .thenComparingInt(each -> -each.reach().commands())
            .thenComparingLong(each -> -each.clauses())
            .thenComparingInt(each -> -each.failures().size())
            .thenComparingInt(each -> each.group().members().numbers()[0]);

    CauseOrder(@Nullable BaselineComparison baseline) {
        if (baseline != null) {
            baseline.newFailures().forEach(id -> urgencies.put(id, Urgency.REGRESSION));
            baseline.addedSince().forEach(id -> urgencies.put(id, Urgency.NEWER_THAN_BASELINE));
        }
    }

    /** By urgency; then by the real commands, the clauses and the scenarios that fail; then as in the catalog. */
    @Override
    public int compare(Diagnosis one, Diagnosis other) {
        return order.compare(one, other);
    }

    /** The typical failure, unless another is more urgent. */
    ScenarioResult example(Diagnosis diagnosis) {
        ScenarioResult example = diagnosis.typical();
        for (ScenarioResult failure : diagnosis.failures()) {
            example = urgency(failure).compareTo(urgency(example)) < 0 ? failure : example;
        }
        return example;
    }

    private Urgency urgency(ScenarioResult failure) {
        return urgencies.getOrDefault(failure.id(), Urgency.KNOWN);
    }
}
