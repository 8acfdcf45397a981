package org.sedspec.conformance.subject;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Circumstances;

/**
 * What one start of a subject is given.
 *
 * @param translate whether to start it as s2p
 * @param variables what the scenario sets
 * @param home a directory for this start alone: it holds {@link #directory()} and the subject's own side files
 * @param offset where a seekable input stands at the start
 * @param circumstances their links and modes are in the directory already
 */
public record Request(
        boolean translate,
        List<Bytes> arguments,
        Map<String, Bytes> variables,
        Path home,
        Bytes input,
        boolean seekable,
        int offset,
        boolean unwritableOutput,
        Circumstances circumstances) {

    /** Whether the sed must inherit something that only a process can. */
    boolean needsProcess() {
        return !ShellLine.settings(circumstances).isEmpty()
                || !circumstances.signals().isEmpty();
    }

    /** Whether a later reader takes what the sed leaves of its input. */
    boolean hasLaterReader() {
        return seekable || circumstances.sharedInput();
    }

    /** The working directory. */
    public Path directory() {
        return directoryIn(home);
    }

    public static Path directoryIn(Path home) {
        return home.resolve("work");
    }
}
