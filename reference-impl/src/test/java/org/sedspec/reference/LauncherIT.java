package org.sedspec.reference;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show. */
@Timeout(120)
class LauncherIT {
    @TempDir
    Path directory;

    /** Runs shell commands in the POSIX locale, with the launchers on the path, and returns both output streams. */
    private String shell(String commands) throws IOException, InterruptedException {
        var builder = new ProcessBuilder("sh", "-c", commands).directory(directory.toFile());
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("PATH", System.getProperty("sedspec.root") + "/bin:" + System.getenv("PATH"));
        Process process = builder.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        process.waitFor();
        return output;
    }

    @ParameterizedTest
    @ValueSource(strings = {"\303\251", "\303\251\377"})
    void bytesSurviveInArgumentsFileNamesAndTheWorkingDirectory(String odd) throws Exception {
        Files.writeString(directory.resolve("name"), odd, ISO_8859_1);
        assumeTrue(shell("mkdir \"x$(cat name)\" && rmdir x*").isEmpty(), "this file system refuses the name");
        String output = shell("""
                odd=$(cat name)
                mkdir "$odd" && cd "$odd" && echo a >"in$odd" && echo b >plain
                refsed -n -e '' -e "s/./&$odd/w out$odd" "in$odd" plain "no$odd"
                cat "out$odd"
                cd .. && rm -r "$odd"
                """);

        assertThat(output)
                .isEqualTo("refsed: cannot read no%1$s: No such file or directory\na%1$s\nb%1$s\n".formatted(odd));
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        assertThat(shell("echo a | { refsed -e :a -e p -e ba; echo $? >status; } | head -n 1; cat status"))
                .isEqualTo("a\n141\n");
    }

    @Test
    void theNextReaderOfAFileGetsTheRest() throws Exception {
        assertThat(shell("printf '1\\n2\\n3\\n' >in; { refsed -n 1q; cat; } <in"))
                .isEqualTo("2\n3\n");
    }

    @Test
    void aPatternSpaceThatOutgrowsMemoryIsADiagnostic() throws Exception {
        assertThat(shell("echo a | REFSED_JAVA_OPTIONS=-Xmx64m refsed -e :a -e 'h;G' -e ba; echo $?"))
                .isEqualTo("refsed: out of memory: the script or a line is too large\n4\n");
    }

    @Test
    void memoryDoesNotGrowWithTheInput() throws Exception {
        String lines = "yes " + "x".repeat(99) + " | head -n 2000000";

        assertThat(shell(lines + " | REFSED_JAVA_OPTIONS=-Xmx64m refsed -n '$=;$!N;D'"))
                .isEqualTo("2000000\n");
    }

    @Test
    void psedIsTheDialectOfThatName() throws Exception {
        assertThat(shell("printf '\\033' | psed l")).isEqualTo("\\e$\n\033\n");
    }

    @Test
    void aClosedPipeIsAWriteErrorWhereItsSignalIsIgnored() throws Exception {
        assertThat(
                        shell(
                                "trap '' PIPE; echo a | { refsed -e :a -e p -e ba 2>errors; echo $? >>errors; } | head -n 1; cat errors"))
                .isEqualTo("a\nrefsed: cannot write to standard output: Broken pipe\n4\n");
    }
}
