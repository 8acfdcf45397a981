package org.sedspec.portability.detect;

import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.source.Position;

/** Takes what the detectors of a run find. A report ends the run if the profile leaves the issue open. */
public interface Reporter {
    void report(PortabilityIssue issue, Position position);

    /** For a place outside the script, such as an option or a line of input. */
    void report(PortabilityIssue issue, String place);
}
