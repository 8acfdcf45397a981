package org.sedspec.reports.results;

import java.util.List;

/**
 * The sed that was judged.
 *
 * @param command its command line as the user gave it; empty for the reference run in process
 * @param version what it says of its own version; empty if it says nothing
 */
public record Sed(String name, List<String> command, String version) {
    public Sed {
        command = List.copyOf(command);
    }
}
