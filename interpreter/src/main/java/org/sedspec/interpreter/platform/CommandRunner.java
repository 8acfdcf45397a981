package org.sedspec.interpreter.platform;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** Runs a shell command to its end. Its exit status is of no account. */
@FunctionalInterface
public interface CommandRunner {
    /** Both streams are written from the calling thread. */
    void run(byte[] command, Map<String, String> environment, OutputStream output, OutputStream errors)
            throws IOException;
}
