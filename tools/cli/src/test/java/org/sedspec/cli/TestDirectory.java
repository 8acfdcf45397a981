package org.sedspec.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A directory in which a test writes seds and feature files, and runs {@code sedspec run} on them in process. */
record TestDirectory(Path directory) {
    /** Small enough to know by heart. A sed that only copies passes first/copies and nothing else that is judged. */
    static final String FEATURES = """
            Feature: Sample
              @clause:first
              Rule: Printing
                Scenario: copies
                  Given the input "a"
                  When sed runs the script ""
                  Then the output is "a"
                Scenario: doubles
                  Given the input "a"
                  When sed runs the script "p"
                  Then the output is "a«LF»a"
              @clause:second
              Rule: Refusing
                Scenario: refuses
                  When sed runs with -f missing.sed
                  Then sed fails with a diagnostic
              @clause:third @customary
              Rule: The hold space
                Scenario: starts empty
                  Given the input "a"
                  When sed runs the script "g"
                  Then the output is ""
              @clause:fourth @open
              Rule: A last line with no newline
                Scenario: ending
                  Given the input "a«NO-EOL»"
                  When sed runs the script ""
                  Then one outcome is "adds one"
                  And the output is "a"
                  But another outcome is "keeps it missing"
                  And the output is "a«NO-EOL»"
              @clause:fifth
              Rule: Messages
                Untestable: no catalog is installed.
            """;

    record Answer(int status, String out, String err) {}

    /** An executable shell script. */
    String script(String name, String body) throws IOException {
        Path file = Files.writeString(directory.resolve(name), "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
        return file.toString();
    }

    Answer run(String... arguments) throws IOException {
        return runFeatures(FEATURES, arguments);
    }

    Answer runFeatures(String features, String... arguments) throws IOException {
        Path file = Files.writeString(directory.resolve("sample.feature"), features);
        List<String> words = new ArrayList<>(List.of("run", "--features", file.toString(), "--out", out().toString()));
        words.addAll(List.of(arguments));
        return sedspec(words.toArray(new String[0]));
    }

    static Answer sedspec(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Sedspec.execute(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Answer(status, out.toString(), err.toString());
    }

    Path out() {
        return directory.resolve("out");
    }

    JsonNode results() throws IOException {
        return new ObjectMapper().readTree(out().resolve("results.json").toFile());
    }

    /** Each scenario's outcome, by id, in the order of the results. */
    Map<String, String> outcomes() throws IOException {
        Map<String, String> outcomes = new LinkedHashMap<>();
        results()
                .get("scenarios")
                .forEach(scenario -> outcomes.put(
                        scenario.get("id").asText(), scenario.get("outcome").asText()));
        return outcomes;
    }
}
