package org.sedspec.conformance.subject;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.conformance.JavaSed;
import org.sedspec.conformance.cucumber.ScenarioRunner;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Catalog;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Mismatch;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;

/** What a sed in this process can be given, and the reference beyond that. */
class InProcessSubjectTest {
    private static final String COPIES_AT_ONCE = """
            Given the input "a"
            When sed runs the script ""
            And the output so far is "a"
            And more input arrives "b"
            Then the output is "a«LF»b"
            """;
    private static final String WRITES_UNDER_A_UMASK = """
            Given the umask is 027
            When sed runs the script "w out"
            Then the file out has the mode 640
            """;

    private Path directory;

    @BeforeEach
    void setUp(@TempDir Path temporary) {
        directory = temporary;
    }

    @Test
    void inputArrivesInStages() throws IOException {
        JavaSed prompt = call -> {
            call.input().transferTo(call.output());
            return 0;
        };
        JavaSed tardy = call -> {
            call.output().write(call.input().readAllBytes());
            return 0;
        };
        assertThat(judge(InProcessSubject.of(prompt), 60, COPIES_AT_ONCE).outcome())
                .isEqualTo(ScenarioStatus.PASS);
        assertThat(judge(InProcessSubject.of(tardy), 2, COPIES_AT_ONCE)
                        .evidence()
                        .mismatches())
                .extracting(Mismatch::what)
                .containsExactly("standard output, before the input ended");
    }

    @Test
    void whatOnlyAProcessInheritsIsSkippedWithTheReason() throws IOException {
        assertThat(judge(InProcessSubject.of(call -> 0), 60, WRITES_UNDER_A_UMASK)
                        .skipReason())
                .isEqualTo("a sed in this process cannot be given a umask");
    }

    @Test
    void theReferenceIsStartedAsAProcessForIt() throws IOException {
        assertThat(judge(Reference.subject(Profile.POSIX_2017), 60, WRITES_UNDER_A_UMASK)
                        .outcome())
                .isEqualTo(ScenarioStatus.PASS);
    }

    @Test
    void anExceptionKeepsItsStackTraceAndThereIsNoLineToPaste() throws IOException {
        JavaSed broken = call -> {
            throw new IllegalStateException("outer", new IOException("inner"));
        };
        Evidence evidence =
                judge(InProcessSubject.of(broken), 60, COPIES_AT_ONCE).evidence();
        assertThat(evidence.ending().kind()).isEqualTo(Ending.Kind.CRASHED);
        assertThat(evidence.stderr().text())
                .contains("IllegalStateException: outer", "(InProcessSubjectTest.java:", "IOException: inner")
                .doesNotContain("java.util.concurrent");
        assertThat(evidence.reproduce()).isEmpty();
    }

    private ScenarioResult judge(Subject subject, int seconds, String steps) throws IOException {
        Path file = Files.writeString(directory.resolve("f.feature"), "Feature: f\nScenario: s\n" + steps);
        try (Workspace workspace = Workspace.open(Duration.ofSeconds(seconds))) {
            return new ScenarioRunner(new LocalExecutor(subject, workspace, Host.current()))
                    .run(Catalog.read(file).scenarios().get(0), Level.REQUIRED);
        }
    }
}
