package org.sedspec.fuzzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sedspec.conformance.JavaSed;
import org.sedspec.conformance.judge.Checker;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.conformance.subject.StopSwitch;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Catalog;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reference.Refsed;
import org.sedspec.reference.cli.RunContext;
import org.sedspec.reference.probe.Budget;
import org.sedspec.reference.probe.Probe;
import org.sedspec.reference.probe.ProbeResult;
import org.sedspec.reports.results.Mismatch;

@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class FuzzerTest {
    private static final Duration AMPLE = Duration.ofMinutes(2);
    private static final Host HOST = Host.current();
    private static final Subject REFERENCE = Reference.subject(Profile.POSIX_2017);

    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource(Fault.class)
    void aPlantedFaultIsFoundShrunkAndReplayed(Fault fault) throws IOException {
        List<FuzzFinding> findings =
                fuzz(fault, fault.traits.size() == 1 ? 250 : 400, 2).findings();

        FuzzFinding first = findings.get(0);
        assertThat(first.level()).isEqualTo(Level.REQUIRED);
        assertThat(first.title())
                .contains(fault.traits.stream().map(trait -> trait.words).toList());
        assertThat(findings).hasSizeLessThanOrEqualTo(4);
        Scenario shrunk = replayed(first, Fault.subject(fault));
        assertThat(shrunk.trial().call().arguments().stream()
                        .mapToInt(Bytes::length)
                        .sum())
                .as(first.feature())
                .isLessThan(40);
        assertThat(shrunk.trial().input().length()).as(first.feature()).isLessThan(12);
        for (FuzzFinding finding : findings) {
            replayed(finding, Fault.subject(fault));
        }
    }

    /** Reads the finding's file as a run would, and checks that it fails the sed and passes the reference. */
    private Scenario replayed(FuzzFinding finding, Subject sed) throws IOException {
        Catalog catalog = Catalog.read(Files.writeString(directory.resolve(finding.fileName()), finding.feature()));
        assertThat(catalog.clauses().get(0).level(Profile.POSIX_2017)).isEqualTo(finding.level());
        assertThat(finding.feature()).contains("The expected value is the reference's");
        finding.clauses().forEach(clause -> assertThat(finding.feature()).contains(clause));
        Scenario scenario = catalog.scenarios().get(0);
        try (Workspace workspace = Workspace.open(AMPLE)) {
            Function<Subject, List<Mismatch>> mismatches = subject -> Checker.mismatches(
                    scenario.trial(),
                    scenario.outcomes().get(0),
                    new LocalExecutor(subject, workspace, HOST).run(scenario.trial()));
            assertThat(mismatches.apply(sed)).as(finding.feature()).isNotEmpty();
            assertThat(mismatches.apply(REFERENCE)).as(finding.feature()).isEmpty();
        }
        return scenario;
    }

    @ParameterizedTest
    @MethodSource("org.sedspec.features.Profile#builtIn")
    void theReferenceHasNoFinding(Profile profile) {
        Fuzzer.Result result =
                new Fuzzer(profile, 7, 100, 2, AMPLE).run(Reference.subject(profile), HOST, (runs, found) -> {});

        assertThat(result.findings()).isEmpty();
        assertThat(result.counts().runs()).isEqualTo(100);
    }

    @Test
    void aBrokenCustomIsLabelledAndFailsOnlyAtItsLevel() throws IOException {
        JavaSed sed = call -> {
            List<byte[]> arguments = Edits.splice(
                    call.arguments(), 0, 0, List.of(Bytes.utf8("--strict").toArray()));
            ProbeResult report = Probe.run(
                    new RunContext(false, arguments, call.environment(), call.directory()),
                    call.input().readAllBytes(),
                    new Budget(10_000, 100_000));
            call.output().write(report.outputBytes());
            call.output()
                    .write(Bytes.utf8(report.customs().contains("hold.starts-empty") ? "held\n" : "")
                            .toArray());
            call.errors().write('!');
            return report.status().code();
        };

        Fuzzer.Result result = fuzz(sed, 250, 2);

        assertThat(result.findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.title()).endsWith("custom hold.starts-empty"));
        assertThat(result.fallsShortAt(Level.REQUIRED)).isFalse();
        assertThat(result.fallsShortAt(Level.CUSTOMARY)).isTrue();
        replayed(result.findings().get(0), Fault.subject(sed));
    }

    @Test
    void aCommonBugDoesNotHideAnotherAndTheJobsChangeNothing() {
        JavaSed sed =
                call -> (mentions(call, "a\\\n") ? Fault.TEXT_IS_NOT_QUEUED : Fault.RESTART_READS_A_LINE).run(call);

        Fuzzer.Result alone = fuzz(sed, 120, 1);

        assertThat(alone.findings())
                .extracting(FuzzFinding::title)
                .contains("a wrong result with a")
                .anyMatch(title -> title.contains("D that restarts"));
        assertThat(fuzz(sed, 120, 5)).isEqualTo(alone);
    }

    @Test
    void aCrashIsShrunkToWhatCausesIt() {
        JavaSed sed = call -> mentions(call, "r long") ? Integer.parseInt("crash") : reference(call);

        assertThat(fuzz(sed, 100, 2).findings())
                .extracting(FuzzFinding::title)
                .first()
                .isEqualTo("a crash with r");
    }

    @Test
    void whatFloodsIsNotRunAgainAndTheSearchGoesOn() {
        JavaSed sed = call -> {
            if (mentions(call, "w out")) {
                call.output().write(new byte[StopSwitch.MAX_OUTPUT_BYTES + 1]);
            }
            return reference(call);
        };

        Fuzzer.Result result = fuzz(sed, 60, 2);

        assertThat(result.findings())
                .extracting(FuzzFinding::title)
                .first()
                .asString()
                .startsWith("a hang or a flood with")
                .contains("a w file");
        assertThat(result.counts().skipped()).isBetween(1, 30);
        assertThat(result.counts().end()).isEqualTo(CaseCounts.End.COMPLETE);
    }

    @Test
    void aSedThatAlwaysHangsIsOneFinding() {
        JavaSed sed = call -> {
            new CountDownLatch(1).await();
            return 0;
        };

        Fuzzer.Result result = new Fuzzer(Profile.POSIX_2017, 1, 60, 2, Duration.ofMillis(50))
                .run(Fault.subject(sed), HOST, (runs, found) -> {});

        assertThat(result.findings()).extracting(FuzzFinding::title).containsExactly("a hang or a flood");
        assertThat(result.counts().skipped()).isEqualTo(59);
    }

    @Test
    void chanceIsNotBlamedOnAScript() {
        AtomicInteger starts = new AtomicInteger();
        JavaSed sed = call -> {
            call.output().write(Bytes.utf8(starts.incrementAndGet() + "\n").toArray());
            return reference(call);
        };

        assertThat(fuzz(sed, 50, 2).findings())
                .extracting(FuzzFinding::title)
                .containsExactly("a different result each time");
    }

    private static boolean mentions(JavaSed.Invocation call, String text) throws IOException {
        return new Fault.Run(call).pieces.stream().anyMatch(piece -> piece.contains(text));
    }

    private static int reference(JavaSed.Invocation call) {
        return Refsed.withArgumentBytes(call.arguments())
                .environment(call.environment())
                .directory(call.directory())
                .run(call.input(), call.output(), call.errors());
    }

    private static Fuzzer.Result fuzz(JavaSed sed, int runs, int jobs) {
        return new Fuzzer(Profile.POSIX_2017, 1, runs, jobs, AMPLE).run(Fault.subject(sed), HOST, (done, found) -> {});
    }
}
