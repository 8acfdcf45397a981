package org.sedspec.conformance.run;

import java.util.List;
import java.util.Optional;
import org.sedspec.conformance.rig.Interview;
import org.sedspec.conformance.rig.Rig;
import org.sedspec.reports.results.Sed;

/** Checks that a sed starts, and finds out what the reports should say of it. */
public final class Introduction {
    private Introduction() {}

    /** Takes the command as the user typed it, or an empty one for the reference. */
    public static Sed of(Rig rig, List<String> command, Optional<String> name) {
        if (command.isEmpty()) {
            return new Sed(name.orElse("refsed"), command, "refsed " + Assessment.suiteVersion());
        }
        Optional<String> version = Interview.checkStarts(rig).exited()
                ? Interview.version(rig, "--version").or(() -> Interview.version(rig, "--help"))
                : Optional.empty();
        return new Sed(name.orElse(String.join(" ", command)), command, version.orElse(""));
    }
}
