package org.sedspec.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.reference.Refsed;

/** The public API, used as the docs show. */
class SuiteTest {
    private static final JavaSed COPIER = call -> {
        call.input().transferTo(call.output());
        return 0;
    };

    @Test
    void aConformingJavaSedPasses(@TempDir Path out) {
        Suite.of("mysed", call -> {
                    Refsed sed = Refsed.withArgumentBytes(call.arguments())
                            .environment(call.environment())
                            .directory(call.directory());
                    return call.seekableInput().isPresent()
                            ? sed.run(call.seekableInput().get(), call.output(), call.errors())
                            : sed.run(call.input(), call.output(), call.errors());
                })
                .profile("posix-2024")
                .level("customary")
                .out(out)
                .assertConforms();
        assertThat(out.resolve("summary.md")).content().contains("mysed");
    }

    @Test
    void aFaultySedFailsUntilItsBaselineIsRecorded(@TempDir Path directory) throws IOException {
        Suite suite = Suite.of("copier", COPIER).only("append-next.*");
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(suite::assertConforms)
                .withMessageContaining("append-next.end-of-input");
        Path baseline = directory.resolve("known.txt");
        suite.baseline(baseline).updateBaseline(true).assertConforms();
        suite.updateBaseline(false).assertConforms();
        assertThat(Files.readString(baseline)).contains("append-next.end-of-input/");
    }

    @Test
    void anExceptionOrAFloodIsAFailureOfTheSed() {
        JavaSed thrower = call -> {
            throw new IllegalStateException("not written yet");
        };
        JavaSed flooder = call -> {
            while (true) {
                call.output().write(new byte[1 << 20]);
            }
        };
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(Suite.of("thrower", thrower).only("append-next.end-of-input")::assertConforms)
                .withMessageContaining("not written yet");
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(Suite.of("flooder", flooder).only("append-next.end-of-input")::assertConforms)
                .withMessageContaining("wrote without end");
    }

    @Test
    void eachScenarioIsATestThatHonoursTheBaseline(@TempDir Path directory) throws IOException {
        String id = "append-next.end-of-input/an-odd-last-line-is-lost";
        String passing = "script.empty-command/a-lone-semicolon";
        Suite suite = Suite.of("copier", COPIER).only(id, passing);
        assertThat(endings(suite)).isEqualTo(Map.of(id, "AssertionError", passing, "passed"));

        Path baseline = Files.writeString(directory.resolve("known.txt"), passing + "\ngone/away\n" + id);
        assertThat(endings(suite.baseline(baseline)))
                .isEqualTo(
                        Map.of(id, "TestAbortedException", passing, "AssertionError", "gone/away", "AssertionError"));

        Files.writeString(baseline, passing + "\ngone/away\n");
        assertThat(endings(suite.updateBaseline(true)))
                .isEqualTo(Map.of(id, "TestAbortedException", passing, "passed"));
        assertThat(Files.readAllLines(baseline))
                .filteredOn(line -> line.contains("/"))
                .containsExactly(id);
    }

    @Test
    void thereIsNoLimitToTheRunsInOneJvm() {
        // Each test has a Cucumber runner of its own, as each thread of a run has.
        assertThat(endings(Suite.of("copier", COPIER).only("{address,range,bracket,bre}.*")))
                .hasSizeGreaterThan(255)
                .allSatisfy(
                        (id, ending) -> assertThat(ending).isIn("passed", "AssertionError", "TestAbortedException"));
    }

    private static Map<String, String> endings(Suite suite) {
        return suite.tests().collect(Collectors.toMap(DynamicTest::getDisplayName, test -> {
            Throwable thrown = catchThrowable(test.getExecutable()::execute);
            return thrown == null ? "passed" : thrown.getClass().getSimpleName();
        }));
    }
}
