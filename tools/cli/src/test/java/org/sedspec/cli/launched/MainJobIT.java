package org.sedspec.cli.launched;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code bin/sedspec run} as a user types it, against real seds. */
@Tag("slow")
class MainJobIT {
    private Shell shell;

    @BeforeEach
    void setUp(@TempDir Path directory) throws IOException {
        shell = new Shell(Files.createDirectory(directory.resolve("my work")));
    }

    @Test
    void theReferencePassesAsAnOutsideCommand() throws Exception {
        Shell.Answer answer = shell.run(
                "\"$SEDSPEC\" run --profile posix-2024 --level customary --shard 1/20 -- \"$ROOT/bin/refsed\"");
        assertThat(answer.status()).as(answer.text() + answer.err()).isZero();
    }

    @Test
    void psedPassesAsAnOutsideCommandAndIsCalledAsS2p() throws Exception {
        Shell.Answer answer = shell.run("\"$SEDSPEC\" run --profile psed --only 's2p.*' -- \"$ROOT/bin/psed\"");
        assertThat(answer.status()).as(answer.text() + answer.err()).isZero();
    }

    @Test
    void aRelativeWrapperThatOnlyCopiesFailsMostScenarios() throws Exception {
        assertThat(shell.run("echo 'exec cat' >wrapper.sh; \"$SEDSPEC\" run -- sh ./wrapper.sh")
                        .status())
                .isOne();
        assertThat(required("fail").size()).isGreaterThan(9 * required("pass").size());
    }

    @Test
    void aBaselineForBusyboxPassesItAndFailsToybox() throws Exception {
        assumeTrue(shell.has("busybox") && shell.has("toybox"), "needs busybox and toybox");
        String gate = "\"$SEDSPEC\" run --baseline known.txt ";
        assertThat(shell.run(gate + "--update-baseline -- busybox sed").status())
                .isZero();
        assertThat(shell.run(gate + "-- busybox sed").status()).isZero();
        assertThat(required("fail"))
                .extracting(scenario -> scenario.get("clause").asText())
                .contains("append-next.end-of-input");
        assertThat(required("pass").size()).isGreaterThan(4 * required("fail").size());
        Shell.Answer swapped = shell.run(gate + "-- toybox sed");
        assertThat(swapped.status()).isOne();
        assertThat(swapped.text()).contains("known.txt", "--update-baseline");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "INT"})
    void aSignalLeavesNoProcessNoScratchFileAndNoReport(String signal) throws Exception {
        assumeTrue(shell.has("perl"), "needs perl to undo the shell's ignoring of SIGINT in background jobs");
        Shell.Answer answer = shell.run("""
                mkdir scratch
                echo 'case $1 in p | --*) exit ;; esac; trap "" TERM INT; sleep 600 & echo $! >>"${0%%/*}/pids"; wait' >hang.sh
                TMPDIR=$PWD/scratch perl -e '$SIG{INT} = "DEFAULT"; exec @ARGV' "$SEDSPEC" run --timeout 600 -- sh hang.sh &
                until [ -s pids ]; do sleep 1; done
                ls scratch | grep -c sedspec-
                kill -%s $!
                wait $!
                """.formatted(signal));
        assertThat(answer.text()).isEqualTo("1\n");
        assertThat(answer.status()).isGreaterThan(1);
        assertThat(answer.err()).doesNotContain("Exception");
        assertThat(shell.directory().resolve("scratch")).isEmptyDirectory();
        assertThat(shell.directory().resolve("sedspec-report/results.json")).doesNotExist();
        for (String pid : Files.readAllLines(shell.directory().resolve("pids"))) {
            assertThat(ProcessHandle.of(Long.parseLong(pid))
                            .flatMap(process -> process.info().command()))
                    .isEmpty();
        }
    }

    @Test
    void aSedThatHangsOnEverythingIsGivenUpAndRecordsNoBaseline() throws Exception {
        Shell.Answer answer = shell.run(
                "\"$SEDSPEC\" run --timeout 1 --jobs 2 --baseline known.txt --update-baseline -- sh -c 'sleep 600'");
        assertThat(answer.status()).isOne();
        assertThat(answer.text()).contains("in one scenario after another");
        assertThat(shell.directory().resolve("known.txt")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"TMPDIR=small \"$SEDSPEC\" run", "\"$SEDSPEC\" run --out small/report"})
    void aFullDiskIsNoVerdict(String run) throws Exception {
        String onSmallDisk = "mkdir -p small && unshare -rm sh -c 'mount -t tmpfs -o size=16k none small && %s'";
        assumeTrue(shell.run(onSmallDisk.formatted("true")).status() == 0, "needs to mount a small disk");
        Shell.Answer answer =
                shell.run(onSmallDisk.formatted(run + " --only address.one -- sed; echo $?; find small -type f"));
        assertThat(answer.text()).isEqualTo("2\n");
        assertThat(answer.err()).contains("small").containsAnyOf("is full", "No space left");
    }

    private List<JsonNode> required(String outcome) throws IOException {
        List<JsonNode> scenarios = new ArrayList<>();
        new ObjectMapper()
                .readTree(
                        shell.directory().resolve("sedspec-report/results.json").toFile())
                .get("scenarios")
                .forEach(scenarios::add);
        scenarios.removeIf(scenario -> !scenario.get("level").asText().equals("required")
                || !scenario.get("outcome").asText().equals(outcome));
        return scenarios;
    }
}
