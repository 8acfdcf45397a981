package org.sedspec.fuzzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.conformance.JavaSed;
import org.sedspec.conformance.judge.Checker;
import org.sedspec.conformance.subject.ExternalSubject;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.conformance.subject.SedCommand;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reference.Refsed;

@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class GnuFuzzerTest {
    private static final Duration AMPLE = Duration.ofMinutes(2);
    private static final Host HOST = Host.current();

    @TempDir
    Path directory;

    /** The sed is the reference, with a part of its arguments misread. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^-s$            | -u    | -s              | 150
            (?<=[qQ] )[45]  | 1     | an exit code    | 250
            \\\\[UuLl]      | \\\\E | case conversion | 250
            """)
    void aFaultInAnExtensionIsFoundAndShrunk(String part, String misreading, String trait, int runs) {
        JavaSed sed = call -> {
            Stream<Bytes> words = call.arguments().stream()
                    .map(word -> Bytes.fromLatin1(Bytes.of(word).latin1().replaceAll(part, misreading)));
            return Refsed.withArgumentBytes(Stream.concat(Stream.of(Bytes.utf8("--dialect=gnu")), words)
                            .map(Bytes::toArray)
                            .toList())
                    .environment(call.environment())
                    .directory(call.directory())
                    .run(call.input(), call.output(), call.errors());
        };

        List<FuzzFinding> findings = fuzz(Fault.subject(sed), runs).findings();

        assertThat(findings).isNotEmpty().allMatch(finding -> finding.title().contains(trait));
        assertThat(findings.get(0).feature().lines()).hasSizeLessThan(35);
    }

    /** NULs, quote marks, statuses and files edited in place must all survive the feature file. */
    @Test
    void eachCaseIsWrittenAsAScenarioThatTheReferencePasses() throws IOException {
        try (Workspace workspace = Workspace.open(AMPLE)) {
            CaseSource cases = new CaseSource(new Oracle(Profile.GNU, workspace, HOST), Profile.GNU, true, 4);
            Signature cause = new Signature(Symptom.WRONG_RESULT, Set.of(), new TreeSet<>());
            LocalExecutor reference = new LocalExecutor(Reference.subject(Profile.GNU), workspace, HOST);
            for (int run = 0; run < 80; run++) {
                Expected expected = cases.draw(run).expected();
                String text = new FeatureFile(cause, expected, Profile.GNU).text();
                Scenario scenario = Catalog.read(Files.writeString(directory.resolve("case.feature"), text))
                        .scenarios()
                        .get(0);

                assertThat(scenario.trial()).as(text).isEqualTo(expected.trial());
                assertThat(Checker.mismatches(
                                scenario.trial(), scenario.outcomes().get(0), reference.run(scenario.trial())))
                        .as(text)
                        .isEmpty();
            }
        }
    }

    @Test
    void gnuSedAgreesWithTheReference() {
        String path = System.getenv("SEDSPEC_GNU_SED");
        assumeTrue(path != null, "SEDSPEC_GNU_SED does not name GNU sed 4.10");

        Subject sed = ExternalSubject.of(SedCommand.resolve(List.of(path), HOST), HOST);

        assertThat(fuzz(sed, 300).findings()).extracting(FuzzFinding::feature).isEmpty();
    }

    private static Fuzzer.Result fuzz(Subject sed, int runs) {
        return new Fuzzer(Profile.GNU, 5, runs, 2, AMPLE).run(sed, HOST, (done, found) -> {});
    }
}
