package org.sedspec.lint;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.sedspec.grammar.source.Encoding;

/** Runs shell commands in which {@code sed} is GNU sed 4.10, each in a directory of its own. */
record GnuShell(Path scratch) {
    private static final String SED = System.getenv().getOrDefault("SEDSPEC_GNU_SED", "");

    /** All that a command leaves behind. */
    record Effect(int status, String output, Map<String, String> files) {}

    GnuShell {
        assumeTrue(!SED.isEmpty(), "SEDSPEC_GNU_SED does not name GNU sed 4.10");
    }

    Effect run(String command, String input, Map<String, String> files, String locale)
            throws IOException, InterruptedException {
        Path outer = Files.createTempDirectory(scratch, "run");
        Path directory = Files.createDirectory(outer.resolve("work"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(directory.resolve(file.getKey()).getParent());
            write(directory.resolve(file.getKey()), file.getValue());
        }
        Path script = write(outer.resolve("command"), "sed() { \"$SEDSPEC_GNU_SED\" \"$@\"; }\n" + command + "\n");
        ProcessBuilder builder = new ProcessBuilder("sh", script.toString())
                .directory(directory.toFile())
                .redirectInput(write(outer.resolve("input"), input).toFile())
                .redirectOutput(outer.resolve("output").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().remove("POSIXLY_CORRECT");
        builder.environment().put("LC_ALL", locale);
        Process process = builder.start();
        boolean ended = process.waitFor(60, TimeUnit.SECONDS);
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        assertThat(ended).as("%s ends", command).isTrue();
        Map<String, String> left = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(directory)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                left.put(directory.relativize(file).toString(), Files.readString(file, ISO_8859_1));
            }
        }
        return new Effect(process.exitValue(), Files.readString(outer.resolve("output"), ISO_8859_1), left);
    }

    private static Path write(Path file, String text) throws IOException {
        return Files.write(file, Encoding.UTF_8.encode(text));
    }
}
