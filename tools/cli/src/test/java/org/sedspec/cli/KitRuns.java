package org.sedspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sedspec.conformance.subject.Host;

/** What the tests of the kit share: programs that may be missing, and the comparison with a direct run. */
final class KitRuns {
    private KitRuns() {}

    record Ran(int status, String output) {}

    /** Skips the test if the program is not installed. */
    static Path program(String name) {
        return Host.current()
                .findOnPath(name)
                .or(() -> Stream.of(Path.of("/usr/sbin", name))
                        .filter(Files::isExecutable)
                        .findFirst())
                .orElseGet(() -> abort("there is no " + name));
    }

    /** Standard output and standard error together. */
    static Ran shell(Path directory, String command) throws IOException {
        Process process = new ProcessBuilder("/bin/sh", "-c", command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Ran(process.onExit().join().exitValue(), output);
    }

    /** Skips the test if the machine does not allow the command. */
    static void assumeWorks(Path directory, String command) throws IOException {
        Ran ran = shell(directory, command);
        assumeTrue(ran.status() == 0, command + ": " + ran.output());
    }

    /** Each scenario's outcome and behaviour in a run of the built-in catalog, which must reach a verdict. */
    static Map<String, String> outcomes(TestDirectory dir, List<String> selection, String... more) throws IOException {
        List<String> words = new ArrayList<>(
                List.of("run", "--timeout", "20", "--out", dir.out().toString()));
        words.addAll(selection);
        words.addAll(List.of(more));
        TestDirectory.Answer answer = TestDirectory.sedspec(words.toArray(String[]::new));
        assertThat(answer.status()).as(answer.err()).isLessThan(2);
        Map<String, String> outcomes = new TreeMap<>();
        dir.results()
                .get("scenarios")
                .forEach(each -> outcomes.put(
                        each.get("id").asText(),
                        each.get("outcome").asText() + each.path("behaviour").asText("")));
        return outcomes;
    }

    /** No outcome differs, and at most the given share is skipped that the direct run was able to try. */
    static void assertAgrees(Map<String, String> direct, Map<String, String> distant, double mostSkipped) {
        assertThat(distant.keySet()).isEqualTo(direct.keySet());
        Map<String, String> different = new TreeMap<>(distant);
        different.entrySet().removeAll(direct.entrySet());
        assertThat(different)
                .allSatisfy((id, outcome) -> assertThat(outcome).as(id).isEqualTo("skip"));
        assertThat(different).hasSizeLessThanOrEqualTo((int) (mostSkipped * direct.size()));
    }
}
