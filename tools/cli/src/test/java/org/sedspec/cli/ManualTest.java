package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void theManPageNamesEveryCommandAndOption() throws IOException {
        String page = Files.readString(Path.of("../../docs/man/sedspec.1")).replace("\\-", "-");
        Sedspec.commandLine().getSubcommands().forEach((name, command) -> {
            assertThat(page).contains("sedspec " + name);
            command.getCommandSpec()
                    .options()
                    .forEach(option -> assertThat(page).contains(option.longestName()));
        });
    }

    @Test
    void helpAndVersionSucceedAndNoCommandDoesNot() {
        assertThat(TestDirectory.sedspec("run", "--help").out()).contains("--profile", "Exit status");
        assertThat(TestDirectory.sedspec("--version").out()).startsWith("sedspec ");
        TestDirectory.Answer bare = TestDirectory.sedspec();
        assertThat(bare.status()).isEqualTo(2);
        assertThat(bare.err()).contains("Usage: sedspec");
    }
}
