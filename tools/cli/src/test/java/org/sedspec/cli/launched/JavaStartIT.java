package org.sedspec.cli.launched;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The JVM's own status for a failed start is 1, which must never pass for a verdict. */
@Tag("slow")
class JavaStartIT {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({
        "JAVA_TOOL_OPTIONS=-Xmx1k, heap",
        "JDK_JAVA_OPTIONS=--no-such-option, no-such-option",
        "_JAVA_OPTIONS=-Xss1, stack size",
        "SEDSPEC_JAVA_OPTIONS=-XX:+NoSuchFlag, NoSuchFlag",
        "ulimit -v 100000;, Java",
        "OS=Windows_NT, WSL"
    })
    void aJvmThatCannotStartGivesNoVerdict(String setting, String cause) throws Exception {
        if (setting.startsWith("ulimit")) {
            String probe = setting.replace(";", " && ! java -XX:+ErrorFileToStderr -version");
            assumeTrue(new Shell(directory).run(probe).status() == 0, "this host does not limit address space");
        }
        Shell.Answer answer = new Shell(directory).run(setting + " \"$SEDSPEC\" run -- cat");
        assertThat(answer.status()).as(answer.err()).isEqualTo(2);
        assertThat(answer.err()).startsWith("sedspec: ").contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_TOOL_OPTIONS=-XX:+UseG1GC", "_JAVA_OPTIONS='-XX:+UseParallelGC -ea'"})
    void aUsersGarbageCollectorDoesNoHarm(String setting) throws Exception {
        Shell.Answer answer = new Shell(directory).run(setting + " \"$SEDSPEC\" run --only 'append-next.*'");
        assertThat(answer.status()).as(answer.err()).isZero();
    }
}
