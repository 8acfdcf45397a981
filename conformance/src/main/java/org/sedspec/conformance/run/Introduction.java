package org.sedspec.conformance.run;

import java.util.List;
import java.util.Optional;
import org.sedspec.conformance.rig.Interview;
import org.sedspec.conformance.rig.Witness;
import org.sedspec.reports.results.Sed;

/** Checks that a sed starts, and finds out what the reports should say of it. */
public final class Introduction {
    private Introduction() {}

    /** Takes the command as the user typed it, or an empty one for the reference. */
    public static Sed of(Witness witness, List<String> command, Optional<String> name) {
        if (command.isEmpty()) {
            return new Sed(name.orElse("refsed"), command, "refsed " + Assessment.suiteVersion());
        }
        Optional<String> version = Interview.checkStarts(witness).exited()
                ? Interview.version(witness, "--version").or(() -> Interview.version(witness, "--help"))
                : Optional.empty();
        return new Sed(name.orElse(String.join(" ", command)), command, version.orElse(""));
    }
}
