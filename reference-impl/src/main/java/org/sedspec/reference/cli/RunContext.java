package org.sedspec.reference.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sedspec.interpreter.platform.Disk;
import org.sedspec.interpreter.platform.Platform;

/** What a run is given, apart from its streams. With {@code s2p}, the script is translated instead of run. */
public record RunContext(boolean s2p, List<byte[]> arguments, Map<String, String> environment, Platform platform) {
    /** A run on the files of this directory, which starts no command. */
    public RunContext(boolean s2p, List<byte[]> arguments, Map<String, String> environment, Path directory) {
        this(s2p, arguments, environment, new Disk(directory));
    }
}
