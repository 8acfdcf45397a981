package org.sedspec.reference.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the launchers build, in a checkout whose Maven and Java are small scripts. */
@Tag("slow")
class CheckoutLauncherIT {
    /** Maven reads its input, prints, and takes a while. Java copies its input, or shows how it was called. */
    private static final String CHECKOUT = """
            mkdir -p tools/bin 'a clone/grammar/src/main' 'a clone/features/catalog'
            cp -R "$ROOT/bin" 'a clone'
            cat >tools/bin/mvn <<'END'
            #!/bin/sh
            cat
            echo built | tee -a ../builds
            case $* in *cli*) set -- reference-impl tools/cli ;; *) set -- reference-impl ;; esac
            for module; do
                mkdir -p "$module/target/lib"
                name=${module#tools/}
                touch "$module/target/sedspec-${name%-impl}.jar"
            done
            sleep "${SECONDS_TO_BUILD:-0}"
            exit "${BUILD_STATUS:-0}"
            END
            cat >tools/bin/java <<'END'
            #!/bin/sh
            case $* in *' show') printf '%s\\n' "$@" && env ;; *-version) exit "${JAVA_STATUS:-0}" ;; *) cat ;; esac
            END
            chmod +x tools/bin/*
            cd 'a clone'
            touch pom.xml grammar/src/main/Source features/catalog/some.feature
            find . -exec touch -t 200101010000 {} +
            """;

    private static final String BUILDING =
            "refsed: building reference-impl; the first time, Maven downloads its libraries\n";

    private Shell shell;

    @BeforeEach
    void checkOut(@TempDir Path directory) throws Exception {
        shell = new Shell(directory);
        assertThat(shell.run(CHECKOUT)).isEmpty();
    }

    @Test
    void buildsOnceWithItsMessagesOnStandardErrorAndItsInputUntouched() throws Exception {
        assertThat(inCheckout("echo one | bin/refsed 2>../messages; echo two | bin/refsed; cat ../messages"))
                .isEqualTo("one\ntwo\n" + BUILDING + "built\n");
    }

    @Test
    void buildsAgainWhenASourceChangesOrGoes() throws Exception {
        assertThat(inCheckout("""
                        age() { find . -exec touch -t 200101010000 {} +; }
                        bin/refsed 2>/dev/null
                        age; touch grammar/src/main/Source; bin/refsed
                        age; rm grammar/src/main/Source; bin/refsed
                        age; touch features/catalog/some.feature; bin/refsed
                        """)).isEqualTo((BUILDING + "built\n").repeat(3));
    }

    @Test
    void theSuitesBuildServesTheReferenceToo() throws Exception {
        assertThat(inCheckout("bin/sedspec 2>/dev/null; bin/refsed; bin/psed; bin/s2p; cat ../builds"))
                .isEqualTo("built\n");
    }

    @Test
    void ofSeveralThatStartTogetherOneBuilds() throws Exception {
        assertThat(inCheckout("""
                        for i in 1 2 3 4; do echo ran | SECONDS_TO_BUILD=1 bin/refsed 2>/dev/null & done
                        wait; cat ../builds; ls target
                        """)).isEqualTo("ran\n".repeat(4) + "built\n");
    }

    @Test
    void waitsItsTurnWhenOthersHoldTheLockOnlyBriefly() throws Exception {
        assertThat(inCheckout("""
                        cat >../tools/bin/ln <<'END'
                        #!/bin/sh
                        case $* in *build.lock) echo >>../tries; [ "$(wc -l <../tries)" -gt 3 ] || exit 1 ;; esac
                        command -p ln "$@"
                        END
                        chmod +x ../tools/bin/ln; bin/refsed; ls target
                        """)).isEqualTo(BUILDING + "built\n");
    }

    @Test
    void saysWhenTheLockCannotBeMade() throws Exception {
        assertThat(inCheckout("mkdir target; touch target/build.lock; bin/refsed"))
                .startsWith("refsed: cannot create ")
                .endsWith("/target/build.lock\nstatus 2\n");
        assertThat(inCheckout("""
                        rm target/build.lock
                        printf '#!/bin/sh\\nexit 1\\n' >../tools/bin/ln; chmod +x ../tools/bin/ln; bin/refsed
                        """)).startsWith("refsed: cannot create ").endsWith("/target/build.lock\nstatus 2\n");
    }

    @Test
    void takesOverTheLockOfADeadProcess() throws Exception {
        assertThat(inCheckout("mkdir target; ln -s \"$(sh -c 'echo $$')\" target/build.lock; bin/refsed"))
                .isEqualTo(BUILDING + "built\n");
    }

    @Test
    void aFailedBuildIsTriedAgain() throws Exception {
        assertThat(inCheckout("BUILD_STATUS=1 bin/refsed; echo $?; bin/refsed"))
                .isEqualTo(BUILDING + "built\nrefsed: the build failed; Maven's messages are above\n2\n" + BUILDING
                        + "built\n");
    }

    @Test
    void saysWhenMavenIsMissingOrJavaIsTooOld() throws Exception {
        assertThat(inCheckout("PATH=/nowhere bin/refsed"))
                .isEqualTo("refsed: reference-impl has to be built, which needs Maven: put mvn on PATH\nstatus 2\n");
        assertThat(inCheckout("JAVA_STATUS=1 bin/refsed"))
                .startsWith("refsed: Java 17 or later is needed, but ")
                .endsWith("status 2\n");
    }

    @Test
    void theSuiteGetsItsHomeAndTheCallersEnvironment() throws Exception {
        assertThat(inCheckout("root=mine jar=too TMPDIR='/some where' bin/sedspec show 2>/dev/null")
                        .lines())
                .contains("-Djava.io.tmpdir=/some where", "-Dsedspec.stdoutIsTerminal=false", "root=mine", "jar=too")
                .anyMatch(line -> line.startsWith("-Dsedspec.home=/") && line.endsWith("/a clone"))
                .noneMatch(line -> line.startsWith("sedspec_"));
    }

    private String inCheckout(String script) throws Exception {
        return shell.run("JAVA_HOME=$PWD/tools PATH=$PWD/tools/bin:$PATH; cd 'a clone'\n" + script);
    }
}
