package org.sedspec.conformance.subject;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Need;

/** A sed, seen from outside. The steps cannot tell the reference from any other. */
public interface Subject {
    /** Runs to the end, or until the switch stops it. */
    Reply run(Request request, StopSwitch stopSwitch) throws IOException;

    /** The name of a UTF-8 locale that this sed can be given, if there is one. */
    Optional<String> utf8Locale();

    /** Whether it can be given a standard output that fails. */
    boolean canFailOutput();

    /** Why it cannot be given the circumstances or the suite's own locale, if it cannot. */
    default Optional<String> obstacle(Set<Need> needs, Circumstances circumstances) {
        return Optional.empty();
    }

    /** How to start it from a user's shell. */
    ShellLine.Commands commands();
}
