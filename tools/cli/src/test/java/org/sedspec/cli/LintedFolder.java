package org.sedspec.cli;

import static org.sedspec.cli.TestDirectory.sedspec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.cli.TestDirectory.Answer;

/** A folder to write scripts in, and to run {@code sedspec lint} on. */
abstract class LintedFolder {
    @TempDir
    Path directory;

    Path file(String name, String content) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        return Files.writeString(directory.resolve(name), content);
    }

    Answer lint(String... options) {
        return sedspec(Stream.of(Stream.of("lint"), Stream.of(options), Stream.of(directory.toString()))
                .flatMap(words -> words)
                .toArray(String[]::new));
    }

    /** Each finding as its text, and the seds that refuse it (!) or do something else (~). */
    String findings(String... options) throws IOException {
        StringBuilder shown = new StringBuilder();
        for (JsonNode finding : json(options).get("findings")) {
            shown.append(shown.isEmpty() ? "" : ", ").append(finding.get("text").asText());
            finding.get("seds")
                    .forEach(sed -> shown.append(sed.get("refused").asBoolean() ? " !" : " ~")
                            .append(sed.get("sed").asText()));
        }
        return shown.isEmpty() ? "none" : shown.toString();
    }

    JsonNode json(String... options) throws IOException {
        return new ObjectMapper()
                .readTree(lint(Stream.concat(Stream.of("--format", "json"), Stream.of(options))
                                .toArray(String[]::new))
                        .out());
    }
}
