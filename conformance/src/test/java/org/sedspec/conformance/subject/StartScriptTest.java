package org.sedspec.conformance.subject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.reports.results.Ending;

/** Whichever shell sh is, nothing of its own reaches the sed's standard error: no process id, and no warning. */
class StartScriptTest {
    @Test
    void aShellThatCountsOtherBlocksIsFoundOut() {
        Optional<Path> bash = Host.current().findOnPath("bash");
        Optional<Path> dash = Host.current().findOnPath("dash");
        assumeTrue(bash.isPresent() && dash.isPresent(), "needs bash and dash");

        assertThat(StartScript.hasStandardBlocks(bash.get().toString())).isFalse();
        assertThat(StartScript.hasStandardBlocks(dash.get().toString())).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"bash, true", "bash, false", "dash, true", "dash, false"})
    void theShellSaysNothing(String name, boolean seekable, @TempDir Path home) throws Exception {
        Optional<Path> shell = Host.current().findOnPath(name);
        assumeTrue(shell.isPresent(), "there is no " + name + " on PATH");
        Request request = new Request(
                false,
                List.of(Bytes.utf8("echo own >&2; ulimit -c 0; kill -s SEGV $$")),
                Map.of("LC_ALL", Bytes.utf8("no_SUCH.locale")),
                home,
                Bytes.EMPTY,
                seekable,
                0,
                false,
                Circumstances.NONE);
        Path script =
                Files.write(home.resolve("start.sh"), StartScript.of(request).toArray());
        Process process = new ProcessBuilder(
                        shell.get().toString(), script.toString(), "/usr/bin/env", "-i", "/bin/sh", "-c")
                .start();
        process.getOutputStream().close();
        assertThat(Bytes.of(process.getErrorStream().readAllBytes())).isEqualTo(Bytes.utf8("own\n"));
        assertThat(Ending.ofStatus(process.waitFor())).isEqualTo(new Ending(Ending.Kind.SIGNALLED, 11));
    }
}
