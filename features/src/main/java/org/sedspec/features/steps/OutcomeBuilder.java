package org.sedspec.features.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Expectation.Check;

/** Collects the Then steps of one outcome. */
final class OutcomeBuilder {
    private final String name;
    private final List<Expectation> written = new ArrayList<>();
    private boolean anyStatus;
    private boolean anyFiles;

    OutcomeBuilder(String name) {
        this.name = name;
    }

    /** Starts a named outcome with a copy of the expectations collected so far. */
    OutcomeBuilder branch(String branchName) {
        OutcomeBuilder branch = new OutcomeBuilder(branchName);
        branch.written.addAll(written);
        branch.anyStatus = anyStatus;
        branch.anyFiles = anyFiles;
        return branch;
    }

    void expect(Expectation expectation) {
        written.add(expectation);
    }

    void allowAnyStatus() {
        anyStatus = true;
    }

    void allowOtherFiles() {
        anyFiles = true;
    }

    Outcome finish(Trial trial) {
        List<Expectation> all = new ArrayList<>(written);
        if (!anyStatus && written.stream().noneMatch(each -> each.check().isOfEnding())) {
            all.add(Expectation.of(Check.SUCCEEDS));
        }
        Map<Bytes, Expectation> untouched = trial.untouched();
        written.stream().filter(each -> each.check().isOfContent()).forEach(each -> untouched.remove(each.file()));
        all.addAll(untouched.values());
        if (!anyFiles) {
            all.add(Expectation.of(Check.NO_OTHER_FILES));
        }
        return new Outcome(name, List.copyOf(all));
    }
}
