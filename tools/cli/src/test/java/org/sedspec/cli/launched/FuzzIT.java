package org.sedspec.cli.launched;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class FuzzIT {
    @TempDir
    Path directory;

    @Test
    void theLaunchedReferenceHasNoFinding() throws IOException, InterruptedException {
        Shell.Answer answer = new Shell(directory).run("\"$SEDSPEC\" fuzz --runs 20 -- \"$ROOT/bin/refsed\"");

        assertThat(answer.status()).as(answer.text() + answer.err()).isZero();
    }

    /** A shell's background job ignores SIGINT; the JVM ends the same way on SIGTERM. */
    @Test
    void aSignalKeepsWhatWasFoundAndLeavesNoScratchFile() throws IOException, InterruptedException {
        Shell.Answer answer = new Shell(directory).run("""
                mkdir scratch
                : >starts
                echo "echo >>'$PWD/starts'; exec cat" >copier
                TMPDIR=$PWD/scratch "$SEDSPEC" fuzz --runs 1000000 --jobs 1 -- sh ./copier &
                while kill -0 $! && [ "$(wc -l <starts)" -lt 400 ]; do sleep 1; done
                kill $!
                wait $!
                """);

        assertThat(answer.text()).contains("The search was interrupted.", "FAIL: ");
        assertThat(directory.resolve("sedspec-findings")).isDirectoryContaining("glob:**.feature");
        assertThat(directory.resolve("scratch")).isEmptyDirectory();
    }
}
