package org.sedspec.reference.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a run is given, apart from its streams. With {@code s2p}, the script is translated instead of run. */
public record RunContext(boolean s2p, List<byte[]> arguments, Map<String, String> environment, Path directory) {}
