package org.sedspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;

/** The standard streams. The JVM cannot tell which of them is a terminal, so the launcher says. */
final class Terminal {
    private Terminal() {}

    /** Always UTF-8, which the notation for awkward bytes needs. */
    static PrintWriter standardOutput() {
        return new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    }

    static PrintWriter standardError() {
        return new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    }

    /** Whether standard output may be coloured. */
    static boolean colour() {
        return isCapable("sedspec.stdoutIsTerminal")
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    }

    /** Whether standard error can show a line that is rewritten in place. */
    static boolean showsProgress() {
        return isCapable("sedspec.stderrIsTerminal");
    }

    private static boolean isCapable(String property) {
        return Boolean.getBoolean(property) && !"dumb".equals(System.getenv("TERM"));
    }
}
