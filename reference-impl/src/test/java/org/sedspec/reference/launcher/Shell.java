package org.sedspec.reference.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/** Runs sh scripts in a directory of their own, in the POSIX locale, with {@code $ROOT} naming the checkout. */
record Shell(Path directory) {
    /** Standard output and standard error together, then {@code status N} unless the status is 0. */
    String run(String script) throws IOException, InterruptedException {
        // A file carries non-ASCII bytes whatever this JVM's encoding is; an argument would not.
        Path file = Files.writeString(directory.resolve(".script"), script);
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", file.toString())
                .directory(directory.toFile())
                .redirectErrorStream(true);
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(Set.of("PATH", "HOME"));
        environment.put("LC_ALL", "C");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("ROOT", System.getProperty("sedspec.root"));
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return process.waitFor() == 0 ? output : output + "status " + process.exitValue() + "\n";
    }
}
