package org.sedspec.conformance.cucumber;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.judge.Judge;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.features.steps.Phrase;
import org.sedspec.features.steps.ScenarioBuilder;
import org.sedspec.reports.results.ScenarioResult;

/**
 * The state that the steps of one scenario share. The sed runs when the first Then step is reached. The verdict waits
 * for the last, since a later step may name another accepted outcome.
 */
public final class World {
    private final Judge judge;
    private final ScenarioBuilder draft = new ScenarioBuilder();
    private @Nullable Observation seen;

    public World(Judge judge) {
        this.judge = judge;
    }

    public void step(Phrase phrase, List<String> parameters) {
        phrase.meaning().accept(draft, parameters);
        if (seen == null && draft.isChecking()) {
            seen = judge.executor().run(draft.trial());
        }
    }

    public ScenarioResult result() {
        return judge.verdict(draft.trial(), draft.outcomes(), Objects.requireNonNull(seen));
    }
}
