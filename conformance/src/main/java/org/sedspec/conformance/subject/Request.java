package org.sedspec.conformance.subject;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sedspec.features.bytes.Bytes;

/**
 * What one start of a subject is given.
 *
 * @param translate whether to start it as s2p
 * @param variables what the scenario sets
 * @param home a directory for this start alone: it holds {@link #directory()} and the subject's own side files
 * @param offset where a seekable input stands at the start
 */
public record Request(
        boolean translate,
        List<Bytes> arguments,
        Map<String, Bytes> variables,
        Path home,
        Bytes input,
        boolean seekable,
        int offset,
        boolean unwritableOutput) {

    /** The working directory. */
    public Path directory() {
        return directoryIn(home);
    }

    public static Path directoryIn(Path home) {
        return home.resolve("work");
    }
}
