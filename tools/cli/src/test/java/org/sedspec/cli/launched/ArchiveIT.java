package org.sedspec.cli.launched;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive that {@code mvn package} builds, unpacked elsewhere and called through symbolic links. */
@Tag("slow")
class ArchiveIT {
    private static Shell shell;

    @BeforeAll
    static void unpack(@TempDir Path directory) throws Exception {
        shell = new Shell(directory);
        Shell.Answer answer = shell.run("""
                set -e
                version=$("$SEDSPEC" --version)
                tar -xzf "$ROOT/target/sedspec-${version#* }.tar.gz"
                mv sedspec-* 'my tools'
                for name in sedspec refsed psed s2p; do ln -s "my tools/bin/$name" .; done
                """);
        assertThat(answer.status()).as(answer.err()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ./sedspec run                                                 ; PASS
            ./sedspec run --only 'append-next.end-*' -- ./refsed          ; PASS
            ./sedspec run --features 'my tools/features' --shard 1/20     ; PASS
            ./sedspec spec --out site && ls site                          ; index.html
            echo a | ./psed s/a/b/                                        ; b
            ./s2p -e p                                                    ; use strict
            """)
    void itsCommandsWork(String command, String printed) throws Exception {
        Shell.Answer answer = shell.run("export XDG_CACHE_HOME=\"$PWD/cache\"; " + command);
        assertThat(answer.err()).isEmpty();
        assertThat(answer.status()).isZero();
        assertThat(answer.text()).contains(printed);
    }

    @Test
    void itHasManPagesAndCompletion() {
        Path share = shell.directory().resolve("my tools/share");
        assertThat(share.resolve("man/man1").toFile().list())
                .containsExactlyInAnyOrder("sedspec.1", "refsed.1", "psed.1", "s2p.1");
        assertThat(share.resolve("bash-completion/completions/sedspec"))
                .content()
                .contains("--update-baseline", "posix-2024");
    }
}
