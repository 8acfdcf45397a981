package org.sedspec.conformance.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OrphanProcessesTest {
    @Test
    void psNamesOnlyThoseThatInheritedTheDirectoryOfAFinishedTrial() {
        String listing = """
                    1 /sbin/launchd
                   20 sleep 600 PATH=/bin TMPDIR=/var/my folders/sedspec-42/7 HOME=/
                   21 less /var/my folders/sedspec-42/7/stdout TMPDIR=/var/my folders HOME=/
                   22 sleep 600 TMPDIR=/var/my folders/sedspec-42/8
                   23 sleep 600 TMPDIR=/var/my folders/sedspec-142/7
                   24 -zsh TMPDIR=/tmp OLDPWD=/var/my folders/sedspec-42/7
                12345 cat TMPDIR=/var/my folders/sedspec-42/6
                """;

        assertThat(new OrphanProcesses(Path.of("/var/my folders/sedspec-42")).inListing(listing, trial -> trial < 8))
                .containsExactly(20L, 12345L);
    }
}
