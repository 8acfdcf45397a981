package org.sedspec.conformance.run;

import java.util.List;
import java.util.Optional;
import org.sedspec.conformance.trial.SedProbes;
import org.sedspec.conformance.trial.TrialExecutor;
import org.sedspec.reports.results.Sed;

/** Checks that a sed starts, and finds out what the reports should say of it. */
public final class SedIdentity {
    private SedIdentity() {}

    /** Takes the command as the user typed it, or an empty one for the reference. */
    public static Sed of(TrialExecutor executor, List<String> command, Optional<String> name) {
        if (command.isEmpty()) {
            return new Sed(name.orElse("refsed"), command, "refsed " + Assessment.suiteVersion());
        }
        Optional<String> version = SedProbes.checkStarts(executor).exited()
                ? SedProbes.version(executor, "--version").or(() -> SedProbes.version(executor, "--help"))
                : Optional.empty();
        return new Sed(name.orElse(String.join(" ", command)), command, version.orElse(""));
    }
}
