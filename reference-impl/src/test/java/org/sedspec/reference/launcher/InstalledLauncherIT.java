package org.sedspec.reference.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launchers with a real JVM, laid out as the archive is, under a path with a space and a non-ASCII letter. */
@Tag("slow")
class InstalledLauncherIT {
    private static Shell shell;

    @BeforeAll
    static void install(@TempDir Path directory) throws Exception {
        shell = new Shell(directory);
        assertThat(shell.run("""
                        mkdir -p 'my café/lib/reference-impl' links
                        cp -R "$ROOT/bin" 'my café'
                        cp "$ROOT"/reference-impl/target/sedspec-reference.jar "$ROOT"/reference-impl/target/lib/*.jar \\
                            'my café/lib/reference-impl'
                        ln -s '../my café/bin/refsed' links/first
                        ln -s "$PWD/links/first" refsed
                        echo a | ./refsed s/a/b/
                        """)).isEqualTo("b\n");
    }

    @Test
    void keepsAClassDataArchiveThatTheJvmAccepts() throws Exception {
        assumeClassDataSharing();
        assertThat(shell.run("""
                        REFSED_JAVA_OPTIONS=-Xlog:class+load ./refsed p | grep -c 'cli.RefsedMain source: shared objects'
                        ls 'my café/lib/reference-impl' | grep -v '\\.jar$'
                        """)).isEqualTo("1\nstartup.jsa\nstartup.key\n");
    }

    @Test
    void writesTheArchiveAnewWhenAnOlderJdkTakesThePath() throws Exception {
        assumeClassDataSharing();
        assertThat(shell.run("""
                        cp -R 'my café' other; mkdir -p jdk/bin
                        for name in one two; do
                            printf '#!/bin/sh\\nexec "%s/bin/java" "$@"\\n' "$JAVA_HOME" >jdk/$name
                            chmod +x jdk/$name; touch -t 200101010000 jdk/$name
                        done
                        for name in one one two; do
                            ln -sf ../$name jdk/bin/java
                            rm -f other/lib/reference-impl/startup.jsa
                            JAVA_HOME=$PWD/jdk other/bin/refsed p
                            if [ -f other/lib/reference-impl/startup.jsa ]; then echo written; else echo kept; fi
                        done
                        """)).isEqualTo("written\nkept\nwritten\n");
    }

    /** Java 17 for Apple's own processors comes without the archive that ours builds on. */
    private static void assumeClassDataSharing() throws Exception {
        assumeTrue(shell.run("\"$JAVA_HOME/bin/java\" -version").contains("sharing"), "this JDK shares no class data");
    }

    @Test
    void aWorkingDirectoryKeepsItsBytesWithoutProc() throws Exception {
        String output = shell.run("""
                        top=$PWD odd=$(printf 'a b%%\\377')
                        mkdir "$odd" && cd "$odd" && echo a >in || exit 77
                        sh -c '
                            sedspec_bin=$1
                            . "$sedspec_bin/launch.sh"
                            has_proc() { false; }
                            launch_reference refsed --dialect gnu "e cat in" in
                        ' refsed "$top/my café/bin"
                        cd .. && rm -r "$odd"
                        """);
        assumeTrue(!output.endsWith("status 77\n"), "this file system refuses the name");
        assertThat(output).isEqualTo("a\na\n");
    }

    @Test
    void runsWithNoEnvironmentAndNeverCallsSed() throws Exception {
        assertThat(shell.run("""
                        mkdir trap
                        printf '#!/bin/sh\\necho sed was called >&2\\n' >trap/sed
                        chmod +x trap/sed
                        echo a | env -i JAVA_HOME="$JAVA_HOME" PATH="$PWD/trap" ./refsed s/a/b/
                        echo a | (cd 'my café/bin' && env -i PATH="$JAVA_HOME/bin" /bin/sh refsed s/a/c/)
                        """)).isEqualTo("b\nc\n");
    }

    @Test
    void theCallersLocaleDecidesWhatACharacterIs() throws Exception {
        assertThat(shell.run("""
                        echo é | ./refsed s/./x/g
                        utf8=$(locale -a | grep -i 'utf-*8$' | grep '\\.' | head -n 1)
                        echo é | LC_ALL=${utf8:-C.UTF-8} ./refsed s/./x/g
                        unset LC_ALL
                        echo é | ./refsed s/./x/g
                        echo é | LANG=${utf8:-C.UTF-8} ./refsed s/./x/g
                        """)).isEqualTo("xx\nx\nxx\nx\n");
    }

    @Test
    void argumentsArriveExactlyWithOrWithoutProc() throws Exception {
        assertThat(shell.run("""
                        printf 'a\\n' >'@é *'
                        set -- -e '' -e "$(printf 's/a/\\377 /')" '@é *'
                        ./refsed "$@" | od -An -tx1 | tr -d ' \\n'
                        sh -c '
                            sedspec_bin="my café/bin"
                            . "./$sedspec_bin/launch.sh"
                            has_proc() { false; }
                            launch_reference refsed "$@"
                        ' refsed "$@" | od -An -tx1 | tr -d ' \\n'
                        """)).isEqualTo("ff200aff200a");
    }

    @Test
    void theJvmSaysNothingWhateverItsVariablesHold() throws Exception {
        assertThat(shell.run(
                        "echo a | JAVA_TOOL_OPTIONS=-XX:+UseG1GC JDK_JAVA_OPTIONS=-ea _JAVA_OPTIONS=-ea ./refsed p"))
                .isEqualTo("a\na\n");
    }

    @Test
    void aClosedStandardInputIsUnreadable() throws Exception {
        assertThat(shell.run("./refsed -n = <&-"))
                .startsWith("refsed: cannot read standard input")
                .endsWith("status 2\n");
    }

    @Test
    void aMovedAndReadOnlyCopyRunsQuietly() throws Exception {
        assertThat(shell.run("""
                        cp -R 'my café' moved
                        chmod -R a-w moved
                        echo a | moved/bin/refsed s/a/b/
                        chmod -R u+w moved
                        """)).isEqualTo("b\n");
    }

    @Test
    void theNameChoosesTheDialectAndTheTranslator() throws Exception {
        assertThat(shell.run("""
                        printf a | 'my café/bin/psed' p
                        ln -s 'my café/bin/psed' s2p
                        ./s2p p >by-link
                        'my café/bin/s2p' p | cmp - by-link && grep -c 'use strict' by-link
                        """)).isEqualTo("a\na\n1\n");
    }

    @Test
    void saysWhatIsMissing() throws Exception {
        assertThat(shell.run("JAVA_HOME=/nowhere ./refsed p"))
                .isEqualTo("refsed: JAVA_HOME is /nowhere, which has no bin/java\nstatus 2\n");
        assertThat(shell.run("JAVA_HOME= PATH=/nowhere ./refsed p"))
                .isEqualTo("refsed: Java 17 or later is needed: put java on PATH, or set JAVA_HOME\nstatus 2\n");
        assertThat(shell.run("'my café/bin/sedspec' list"))
                .startsWith("sedspec: the installation is incomplete")
                .endsWith("status 2\n");
    }

    @Test
    void theCheckoutThatWasJustBuiltIsNotBuiltAgain() throws Exception {
        assertThat(shell.run("echo a | PATH=/nowhere \"$ROOT/bin/refsed\" s/a/b/"))
                .isEqualTo("b\n");
    }
}
