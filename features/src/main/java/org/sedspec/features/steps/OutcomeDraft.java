package org.sedspec.features.steps;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Expectation.Check;
import org.sedspec.features.steps.Trial.GivenFile;

/** The Then steps of one outcome so far. */
final class OutcomeDraft {
    private final String name;
    private final List<Expectation> written = new ArrayList<>();
    private boolean anyStatus;
    private boolean anyFiles;

    OutcomeDraft(String name) {
        this.name = name;
    }

    /** A named outcome that starts with all that this one has. */
    OutcomeDraft branch(String branchName) {
        OutcomeDraft branch = new OutcomeDraft(branchName);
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

    Outcome finish(List<GivenFile> givenFiles) {
        List<Expectation> all = new ArrayList<>(written);
        if (!anyStatus && !has(Check.SUCCEEDS) && !has(Check.FAILS_WITH_DIAGNOSTIC)) {
            all.add(Expectation.of(Check.SUCCEEDS));
        }
        for (GivenFile file : givenFiles) {
            if (!mentions(file.name())) {
                all.add(new Expectation(Check.FILE_HOLDS, file.name(), file.content()));
            }
        }
        if (!anyFiles) {
            all.add(Expectation.of(Check.NO_OTHER_FILES));
        }
        return new Outcome(name, List.copyOf(all));
    }

    private boolean has(Check check) {
        return written.stream().anyMatch(expectation -> expectation.check() == check);
    }

    private boolean mentions(Bytes file) {
        return written.stream().anyMatch(expectation -> expectation.file().equals(file));
    }
}
