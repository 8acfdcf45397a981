package org.sedspec.conformance.subject;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A short command for the shell, where Java has no call of its own. */
final class ShellCommand {
    static final String SHELL = "/bin/sh";

    private ShellCommand() {}

    static int status(String script, String... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(SHELL, "-c", script, "sh"));
        words.addAll(List.of(arguments));
        Process process = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.getOutputStream().close();
        return process.onExit().join().exitValue();
    }
}
