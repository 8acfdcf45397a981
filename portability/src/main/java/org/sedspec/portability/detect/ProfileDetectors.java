package org.sedspec.portability.detect;

import java.util.List;
import java.util.Map;
import org.sedspec.grammar.diagnostic.PortabilityIssue;

/** The detectors of a profile with issues of its own, some of which it reports in place of POSIX's. */
public abstract class ProfileDetectors implements Detectors {
    private final List<PortabilityIssue> issues;
    private final Map<PortabilityIssue, ? extends PortabilityIssue> inPlaceOfPosix;

    protected ProfileDetectors(
            PortabilityIssue[] issues, Map<PortabilityIssue, ? extends PortabilityIssue> inPlaceOfPosix) {
        this.issues = List.of(issues);
        this.inPlaceOfPosix = inPlaceOfPosix;
    }

    @Override
    public final List<PortabilityIssue> issues() {
        return issues;
    }

    @Override
    public final PortabilityIssue issueFor(PortabilityIssue general) {
        PortabilityIssue own = inPlaceOfPosix.get(general);
        return own == null ? general : own;
    }
}
