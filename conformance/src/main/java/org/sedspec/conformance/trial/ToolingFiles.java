package org.sedspec.conformance.trial;

import java.util.regex.Pattern;
import org.sedspec.features.bytes.Bytes;

/** Files that the build or the system leaves, not the sed: coverage data, profiles, sanitizer logs and core dumps. */
public final class ToolingFiles {
    private static final Pattern NAME = Pattern.compile(String.join(
            "|",
            ".*\\.(?:profraw|gcda|sancov|core|stackdump|cpuprofile)",
            "(?:vg)?core(?:[.-].*[0-9].*)?",
            "(?:hs_err|replay)_pid[0-9]+\\.log",
            "(?:[almt]|hwa|ub)san(?:[._-]log)?\\..*[0-9]+",
            "gmon\\.out|jacoco\\.exec|\\.coverage(?:\\..+)?",
            "(?:callgrind|cachegrind|massif)\\.out\\.[0-9]+",
            "cov(?:meta|counters)\\.[0-9a-f.]+|coverage-[0-9-]+\\.json"));

    private ToolingFiles() {}

    /** Takes a path from the scenario's directory. */
    public static boolean includes(Bytes name) {
        return NAME.matcher(name.latin1()).matches();
    }
}
