package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.conformance.subject.Host;

/** The export holds all that a runner needs: one in Python, with no JVM, judges the host's sed just as we do. */
@Tag("slow")
class ExportRunnerTest {
    private static final String PROFILE = "posix-2024";

    @Test
    void aRunnerInAnotherLanguageGetsTheSameVerdicts(@TempDir Path directory) throws IOException, InterruptedException {
        assumeTrue(Host.current().findOnPath("python3").isPresent(), "there is no python3 on PATH");
        TestDirectory dir = new TestDirectory(directory);
        assertThat(TestDirectory.sedspec("export", "--format", "2", "--out", directory.toString())
                        .status())
                .isZero();
        String export = directory.resolve("scenarios.json").toString();
        Process runner = new ProcessBuilder("python3", "../../docs/run-export.py", export, PROFILE, "sed")
                .redirectErrorStream(true)
                .start();
        List<String> theirs = new String(runner.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();

        int status = TestDirectory.sedspec(
                        "run", "--profile", PROFILE, "--out", dir.out().toString(), "--", "sed")
                .status();
        List<String> skipped = theirs.stream()
                .filter(line -> line.startsWith("skip\t"))
                .map(line -> line.split("\t", -1)[2])
                .toList();
        assertThat(skipped).hasSizeLessThan(theirs.size() / 20);
        List<String> ours = new ArrayList<>();
        for (JsonNode scenario : dir.results().get("scenarios")) {
            // The Python runner does not look for a locale, so it runs what we would skip for want of one.
            if (!scenario.get("outcome").asText().equals("skip")
                    && !skipped.contains(scenario.get("id").asText())) {
                ours.add(String.join(
                        "\t",
                        scenario.get("outcome").asText(),
                        scenario.get("level").asText(),
                        scenario.get("id").asText(),
                        scenario.path("behaviour").asText().replace("as the scenario shows", "")));
            }
        }
        assertThat(ours).hasSizeGreaterThan(1000);
        assertThat(ours.stream().filter(line -> !theirs.contains(line))).isEmpty();
        assertThat(theirs).hasSize(dir.results().get("scenarios").size());
        assertThat(runner.waitFor()).isEqualTo(status);
    }
}
