package org.sedspec.conformance.subject;

import java.io.IOException;
import java.util.Optional;
import org.sedspec.features.shell.ShellLine;

/** A sed, seen from outside. The steps cannot tell the reference from any other. */
public interface Subject {
    /** Runs to the end, or until the watch stops it. */
    Reply run(Request request, Watch watch) throws IOException;

    /** The name of a UTF-8 locale that this sed can be given, if there is one. */
    Optional<String> utf8Locale();

    /** Whether it can be given a standard output that fails. */
    boolean canFailOutput();

    /** How to start it from a user's shell. */
    ShellLine.Commands commands();
}
