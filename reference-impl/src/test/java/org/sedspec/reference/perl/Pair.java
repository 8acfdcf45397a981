package org.sedspec.reference.perl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sedspec.reference.Refsed;

/** Runs one script both ways: by the psed dialect, and by s2p and perl. Each char of a string here is one byte. */
final class Pair {
    /** All that a run leaves behind; of standard error, only whether there was anything. */
    record Outcome(int status, String output, boolean diagnosed, Map<String, String> files) {}

    private final Path root;
    private final String script;
    private final Map<String, String> files = new TreeMap<>();
    private List<String> options = List.of();
    private List<String> operands = List.of();
    private String locale = "C";
    private String input = "";
    private String perlErrors = "";

    Pair(Path root, String script) {
        this.root = root;
        this.script = script;
    }

    static boolean perlIsInstalled() throws InterruptedException {
        try {
            return new ProcessBuilder("perl", "-e", "exit 0").start().waitFor() == 0;
        } catch (IOException absent) {
            return false;
        }
    }

    /** The bytes of the text in UTF-8. */
    static String utf8(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    Pair options(List<String> given) {
        options = given;
        return this;
    }

    Pair operands(String... given) {
        operands = List.of(given);
        return this;
    }

    Pair locale(String given) {
        locale = given;
        return this;
    }

    Pair input(String given) {
        input = given;
        return this;
    }

    Pair file(String name, String content) {
        files.put(name, content);
        return this;
    }

    /** Asserts that the two ways agree, and returns what they did. */
    Outcome agree() throws IOException, InterruptedException {
        Outcome translated = runTranslation(translate());
        assertThat(translated)
                .as("%s %s in %s on %s%n%s%n%s", options, operands, locale, input, script, perlErrors)
                .isEqualTo(runPsed());
        return translated;
    }

    byte[] translate() {
        ByteArrayOutputStream program = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = refsed(List.of()).asS2p().run(new ByteArrayInputStream(new byte[0]), program, errors);
        assertThat(status).as("%s", errors).isZero();
        return program.toByteArray();
    }

    Outcome runTranslation(byte[] program) throws IOException, InterruptedException {
        Path directory = directory();
        List<String> command = new ArrayList<>(
                List.of("perl", Files.write(root.resolve("program"), program).toString()));
        command.addAll(operands);
        ProcessBuilder perl = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectInput(
                        Files.writeString(root.resolve("in"), input, ISO_8859_1).toFile())
                .redirectOutput(root.resolve("out").toFile())
                .redirectError(root.resolve("err").toFile());
        perl.environment().keySet().retainAll(List.of("PATH"));
        // Where the host lacks the locale, perl would say so.
        perl.environment().putAll(Map.of("LC_ALL", locale, "PERL_BADLANG", "0"));
        int status = perl.start().waitFor();
        perlErrors = Files.readString(root.resolve("err"), ISO_8859_1);
        return outcome(status, Files.readString(root.resolve("out"), ISO_8859_1), !perlErrors.isEmpty(), directory);
    }

    private Outcome runPsed() throws IOException {
        Path directory = directory();
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = refsed(List.of("--dialect", "psed"))
                .directory(directory)
                .run(new ByteArrayInputStream(input.getBytes(ISO_8859_1)), output, errors);
        return outcome(status, output.toString(ISO_8859_1), errors.size() > 0, directory);
    }

    private Refsed refsed(List<String> first) {
        List<byte[]> arguments = Stream.of(first, options, List.of("-e", script, "--"), operands)
                .flatMap(List::stream)
                .map(argument -> argument.getBytes(ISO_8859_1))
                .toList();
        return Refsed.withArgumentBytes(arguments).environment(Map.of("LC_ALL", locale, "PSEDEXTBRE", "<>wWyB"));
    }

    private Path directory() throws IOException {
        Path directory = Files.createTempDirectory(root, "run");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(directory.resolve(file.getKey()), file.getValue(), ISO_8859_1);
        }
        return directory;
    }

    private static Outcome outcome(int status, String output, boolean diagnosed, Path directory) throws IOException {
        Map<String, String> left = new TreeMap<>();
        try (Stream<Path> paths = Files.list(directory)) {
            for (Path path : paths.toList()) {
                left.put(path.getFileName().toString(), Files.readString(path, ISO_8859_1));
            }
        }
        return new Outcome(status, output, diagnosed, left);
    }
}
