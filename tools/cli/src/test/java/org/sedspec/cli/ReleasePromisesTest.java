package org.sedspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sedspec.cli.TestDirectory.sedspec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.conformance.JavaSed;
import org.sedspec.conformance.Suite;
import org.sedspec.conformance.subject.Host;
import org.sedspec.reference.Refsed;

/** What release 0.1.0 (commit 5e74a28) wrote, read and offered still works. That release made the stored samples. */
class ReleasePromisesTest {
    private static final Path STORED = Path.of("src/test/resources/release-0.1.0");
    private static final String FEATURES = STORED.resolve("own.feature").toString();
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path directory;

    @Test
    void aBaselineStillGatesAndAnUpdateKeepsItWhole() throws IOException {
        Path baseline = Files.copy(STORED.resolve("baseline.txt"), directory.resolve("baseline.txt"));
        String only = Files.readAllLines(baseline).stream()
                .filter(line -> line.contains("/"))
                .map(line -> line.split(" ")[0])
                .reduce((first, second) -> first + "," + second)
                .orElseThrow();
        for (String mode : new String[] {"--fail-fast", "--update-baseline"}) {
            TestDirectory.Answer answer = sedspec(
                    "run",
                    mode,
                    "--only={" + only + "}",
                    "--baseline=" + baseline,
                    "--out=" + directory,
                    "--",
                    "sh",
                    "-c",
                    "exec cat");
            assertThat(answer.status()).as(answer.toString()).isZero();
            assertThat(baseline).hasSameBinaryContentAs(STORED.resolve("baseline.txt"));
        }
    }

    @Test
    void resultsOpenWithEveryFieldKept() throws IOException {
        TestDirectory.Answer answer = sedspec("report", "--gate", "--out=" + directory, STORED + "/results.json");
        assertThat(answer.status()).as(answer.toString()).isZero();
        assertThat(directory.resolve("index.html")).content().contains("copier", "an-odd-last-line-is-lost");
        assertHolds(read(directory.resolve("results.json")), read(STORED.resolve("results.json")), "");
    }

    @Test
    void aUsersFeaturesMeanWhatTheyMeant() throws IOException {
        JsonNode now = JSON.readTree(sedspec("export", "--features", FEATURES).out());
        JsonNode then = read(STORED.resolve("scenarios.json"));
        assertThat(now.get("clauses")).isEqualTo(then.get("clauses"));
        assertThat(now.get("scenarios")).isEqualTo(then.get("scenarios"));
        for (String profile : new String[] {"posix-2017", "posix-2024", "psed"}) {
            TestDirectory.Answer answer =
                    sedspec("run", "--features", FEATURES, "--profile", profile, "--out=" + directory);
            assertThat(answer.status()).as(answer.toString()).isZero();
        }
    }

    @Test
    void theWholeExportFitsTheReleasedSchema() throws IOException {
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(Files.readString(STORED.resolve("scenarios.schema.json")), InputFormat.JSON)
                        .validate(sedspec("export").out(), InputFormat.JSON))
                .isEmpty();
    }

    @Test
    void theReleasedRunnerJudgesByTodaysExport() throws IOException, InterruptedException {
        assumeTrue(Host.current().findOnPath("python3").isPresent(), "there is no python3 on PATH");
        sedspec("export", "--features", FEATURES, "--out=" + directory);
        Process runner = new ProcessBuilder(
                        "python3", STORED + "/run-export.py", directory + "/scenarios.json", "posix-2017", "false")
                .redirectErrorStream(true)
                .start();
        assertThat(new String(runner.getInputStream().readAllBytes(), UTF_8))
                .contains("fail\trequired\town.one-edition/files");
        assertThat(runner.waitFor()).isOne();
    }

    @Test
    void theJavaApiKeepsEverySignature() throws IOException {
        assertThat(Stream.of(Refsed.class, Refsed.Result.class, Suite.class, JavaSed.class, JavaSed.Invocation.class)
                        .<Executable>flatMap(
                                type -> Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors())))
                        .map(Executable::toGenericString))
                .containsAll(Files.readAllLines(STORED.resolve("java-api.txt")));
    }

    @Test
    void everyCommandKeepsItsOptions() throws IOException {
        assertThat(Sedspec.commandLine().getSubcommands().entrySet().stream()
                        .flatMap(command -> command.getValue().getCommandSpec().optionsMap().keySet().stream()
                                .map(option -> command.getKey() + " " + option)))
                .containsAll(Files.readAllLines(STORED.resolve("options.txt")));
    }

    /** Objects may have gained fields. */
    private static void assertHolds(JsonNode now, JsonNode then, String path) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(then.size());
            for (int at = 0; at < then.size(); at++) {
                assertHolds(now.get(at), then.get(at), path + "/" + at);
            }
        } else {
            assertThat((Object) now).as(path).isEqualTo(then);
        }
    }

    private static JsonNode read(Path file) throws IOException {
        return JSON.readTree(file.toFile());
    }
}
