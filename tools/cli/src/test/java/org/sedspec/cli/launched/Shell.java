package org.sedspec.cli.launched;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A user's shell in a directory of its own. {@code $ROOT} is the checkout and {@code $SEDSPEC} its launcher. */
record Shell(Path directory) {
    static final Path ROOT =
            Path.of(System.getProperty("sedspec.root", "../..")).toAbsolutePath();

    record Answer(int status, byte[] out, String err) {
        String text() {
            return new String(out, UTF_8);
        }
    }

    Answer run(String script) throws IOException, InterruptedException {
        Path out = directory.resolve(".out");
        Path err = directory.resolve(".err");
        ProcessBuilder builder = new ProcessBuilder(
                        "/bin/sh",
                        Files.writeString(directory.resolve(".script"), script).toString())
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("ROOT", ROOT.toString());
        builder.environment().put("SEDSPEC", ROOT.resolve("bin/sedspec").toString());
        Process process = builder.start();
        process.getOutputStream().close();
        try {
            assertThat(process.waitFor(20, TimeUnit.MINUTES)).as(script).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Answer(process.exitValue(), Files.readAllBytes(out), Files.readString(err, ISO_8859_1));
    }

    boolean has(String program) throws IOException, InterruptedException {
        return run("command -v " + program).status() == 0;
    }
}
