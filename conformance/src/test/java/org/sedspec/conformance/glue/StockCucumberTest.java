package org.sedspec.conformance.glue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClasspathResource;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectFile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.ClasspathResourceSelector;
import org.junit.platform.engine.discovery.FilePosition;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.sedspec.conformance.JavaSed;
import org.sedspec.features.Catalog;
import org.sedspec.features.SourceLine;

/** Cucumber's own JUnit Platform engine runs the feature files, as a build or an IDE has it do. */
class StockCucumberTest {
    private static final String ID = "append-next.end-of-input/an-odd-last-line-is-lost";
    private static final SourceLine PLACE = Catalog.builtIn().scenarios().stream()
            .filter(scenario -> scenario.id().equals(ID))
            .findFirst()
            .orElseThrow()
            .place();
    private static final ClasspathResourceSelector ONE =
            selectClasspathResource("org/sedspec/features/catalog/" + PLACE.file(), FilePosition.from(PLACE.line()));
    private static final String COPIER = "sh -c 'exec cat'";

    public static final class Thrower implements JavaSed {
        @Override
        public int run(Invocation invocation) {
            if (new String(invocation.arguments().get(0)).contains("N")) {
                throw new IllegalStateException("no N yet");
            }
            return 0;
        }
    }

    @Test
    void oneScenarioRunsOnTheSedThatThePropertyNames() {
        assertThat(run(ONE, Map.of())).containsExactly("SUCCESSFUL");
        assertThat(run(ONE, Map.of("sedspec.sed", COPIER)))
                .singleElement()
                .asString()
                .startsWith("FAILED")
                .contains(ID, "to reproduce");
        assertThat(run(ONE, Map.of("sedspec.java-sed", Thrower.class.getName())))
                .singleElement()
                .asString()
                .startsWith("FAILED")
                .contains("no N yet");
    }

    @Test
    void aFileOfTheCheckoutHasItsInheritedProfiles() {
        DiscoverySelector file = selectFile("../features/catalog/" + PLACE.file(), FilePosition.from(PLACE.line()));
        assertThat(run(file, Map.of("sedspec.profile", "psed"))).containsExactly("SUCCESSFUL");
    }

    @Test
    void theBaselineAndTheProfileDecideWhatCounts(@TempDir Path directory) throws IOException {
        String baseline = Files.writeString(directory.resolve("known.txt"), ID).toString();
        assertThat(run(ONE, Map.of("sedspec.sed", COPIER, "sedspec.baseline", baseline))
                        .get(0))
                .startsWith("ABORTED a known failure");
        assertThat(run(ONE, Map.of("sedspec.baseline", baseline)).get(0))
                .startsWith("FAILED")
                .contains("passes now");

        Path own = Files.writeString(directory.resolve("own.feature"), """
                @qnx
                Feature: Mine
                  Scenario: only there
                    When sed runs the script "p"
                    Then sed succeeds
                """);
        assertThat(run(selectFile(own.toFile()), Map.of()).get(0)).startsWith("ABORTED not in the profile posix-2017");
        assertThat(run(selectFile(own.toFile()), Map.of("sedspec.profile", "qnx")))
                .containsExactly("SUCCESSFUL");
    }

    @Test
    void aSedThatIsNotThereIsNoPass() {
        assertThat(run(ONE, Map.of("sedspec.sed", " ")).get(0))
                .startsWith("FAILED")
                .contains("set but empty");
        assertThat(run(ONE, Map.of("sedspec.sed", "env no-such-sed")).get(0))
                .startsWith("FAILED")
                .contains("no-such-sed");
    }

    /** Each test's status, and its message if it has one. */
    private static List<String> run(DiscoverySelector selector, Map<String, String> properties) {
        properties.forEach(System::setProperty);
        try {
            return EngineTestKit.engine("cucumber")
                    .configurationParameter("cucumber.glue", "org.sedspec.conformance.glue")
                    .selectors(selector)
                    .execute()
                    .testEvents()
                    .finished()
                    .map(event -> event.getRequiredPayload(TestExecutionResult.class))
                    .map(result -> result.getStatus()
                            + result.getThrowable()
                                    .map(e -> " " + e.getMessage())
                                    .orElse(""))
                    .toList();
        } finally {
            properties.keySet().forEach(System::clearProperty);
        }
    }
}
