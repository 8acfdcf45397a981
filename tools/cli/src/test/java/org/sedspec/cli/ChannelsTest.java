package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sedspec.cli.KitRuns.assertAgrees;
import static org.sedspec.cli.KitRuns.assumeWorks;
import static org.sedspec.cli.KitRuns.outcomes;
import static org.sedspec.cli.KitRuns.program;
import static org.sedspec.cli.KitRuns.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sample of the catalog gives through each kind of channel what it gives directly. */
@Tag("slow")
class ChannelsTest {
    /** {@code -Dsedspec.sample=1/1} takes the whole profile. */
    private static final List<String> SAMPLE =
            List.of("--profile", "posix-2024", "--shard", System.getProperty("sedspec.sample", "1/41"));

    private static final double FEW = 0.03;
    private static Map<String, String> direct;

    private TestDirectory dir;
    private Path directory;

    @BeforeAll
    static void runDirectly(@TempDir Path scratch) throws IOException {
        program("sed");
        direct = outcomes(new TestDirectory(scratch), SAMPLE, "--", "sed");
    }

    @BeforeEach
    void setUp(@TempDir Path scratch) {
        directory = scratch;
        dir = new TestDirectory(scratch);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dash", "bash", "mksh"})
    void aShell(String name) throws IOException {
        program(name);
        assertAgrees(direct, outcomes(dir, SAMPLE, "--via", name, "--", "sed"), FEW);
    }

    /** The terminal echoes the kit and ends lines with CRLF, and the shell prompts and edits lines. */
    @ParameterizedTest
    @ValueSource(strings = {"dash -i", "bash --norc -i"})
    void anInteractiveShellOnATerminal(String command) throws IOException {
        program(command.substring(0, command.indexOf(' ')));
        assumeWorks(directory, "script -qec true /dev/null");
        String via = "HISTFILE= script -qec '" + command + "' /dev/null";
        assertAgrees(direct, outcomes(dir, SAMPLE, "--via", via, "--", "sed"), FEW);
    }

    @Test
    void anSshServer() throws IOException {
        Path sshd = program("sshd");
        program("ssh");
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Files.writeString(directory.resolve("banner"), "Welcome.\n");
        Files.writeString(directory.resolve("sshd.conf"), """
                ListenAddress 127.0.0.1:%2$d
                HostKey %1$s/host
                AuthorizedKeysFile %1$s/user.pub
                Banner %1$s/banner
                AuthenticationMethods publickey
                StrictModes no
                PidFile none
                """.formatted(directory, port));
        assumeWorks(
                directory,
                "for key in host user; do ssh-keygen -q -t ed25519 -N '' -f $key; done && " + sshd
                        + " -t -f sshd.conf");
        Files.writeString(
                directory.resolve("known"),
                "[127.0.0.1]:" + port + " " + Files.readString(directory.resolve("host.pub")));
        String ssh = ("ssh -F none -p %2$d -i %1$s/user -o UserKnownHostsFile=%1$s/known -o IdentitiesOnly=yes"
                        + " -o IdentityAgent=none -o BatchMode=yes 127.0.0.1 sh")
                .formatted(directory, port);
        Process server = new ProcessBuilder(sshd.toString(), "-D", "-e", "-f", directory + "/sshd.conf").start();
        try (BufferedReader log = server.errorReader()) {
            assertThat(log.readLine()).contains("listening");
            assertAgrees(direct, outcomes(dir, SAMPLE, "--via", ssh, "--", "sed"), FEW);
        } finally {
            server.destroy();
        }
    }

    /** No links to the applets, and no /dev, /proc or /tmp. */
    @Test
    void aRootThatHoldsOnlyBusyBox() throws IOException {
        Path busybox = program("busybox");
        shell(
                directory,
                "mkdir -p root/bin && cp %1$s root/bin && for file in $(ldd %1$s | grep -o '/[^ ]*'); do"
                                .formatted(busybox)
                        + " mkdir -p root${file%/*} && cp $file root$file; done");
        String asRoot = System.getProperty("user.name").equals("root") ? "" : "unshare -r ";
        String chroot = asRoot + program("chroot") + " " + directory + "/root /bin/busybox sh";
        assumeWorks(directory, chroot + " -c :");
        String before = shell(directory, "find root").output();
        Map<String, String> here = outcomes(dir, SAMPLE, "--", "busybox", "sed");
        assertAgrees(here, outcomes(dir, SAMPLE, "--via", chroot, "--", "/bin/busybox", "sed"), 0.15);
        assertThat(shell(directory, "find root").output()).isEqualTo(before);
    }

    /** The recipe turns off a guard that the shell ships with, which must change no outcome. */
    @Test
    void justBash() throws IOException {
        Path recipe = Path.of("../../docs/just-bash.cjs");
        Map<String, String> seen = throughJustBash(recipe);
        assertThat(seen.values().stream().filter("pass"::equals).count()).isGreaterThan(seen.size() / 2);
        assertThat(seen.values().stream().filter("skip"::equals).count()).isLessThan(seen.size() / 5);

        String guarded = Files.readString(recipe).replace("defenseInDepth = false", "defenseInDepth = true");
        assertThat(guarded).contains("defenseInDepth = true");
        assertThat(throughJustBash(Files.writeString(directory.resolve("guarded.cjs"), guarded)))
                .isEqualTo(seen);
    }

    private Map<String, String> throughJustBash(Path runner) throws IOException {
        return outcomes(dir, SAMPLE, "--via", nodeWithJustBash() + " '" + runner + "'", "--", "sed");
    }

    /** Its parser takes at most 1 MB and 100,000 tokens. */
    @Test
    void theLargestKitIsOneScriptForJustBash() throws IOException {
        String kit = TestDirectory.sedspec("kit", "--profile", "gnu").out();
        Files.writeString(directory.resolve("kit.sh"), kit);
        String parse = " -e \"require('just-bash').parse(fs.readFileSync(0, 'utf8'))\" <kit.sh";
        assertThat(shell(directory, nodeWithJustBash() + parse)).isEqualTo(new KitRuns.Ran(0, ""));
    }

    private static String nodeWithJustBash() {
        String modules = System.getenv("SEDSPEC_JUST_BASH");
        assumeTrue(modules != null, "SEDSPEC_JUST_BASH names no node_modules directory with just-bash");
        program("node");
        return "NODE_PATH='" + modules + "' node";
    }

    @Test
    void theGnuProfile() throws IOException {
        List<String> sample = List.of("--profile", "gnu", "--only", "gnu.*", "--shard", "1/17");
        assertAgrees(outcomes(dir, sample, "--", "sed"), outcomes(dir, sample, "--via", "sh", "--", "sed"), FEW);
    }

    @Test
    void aTranslatorAndPerl() throws IOException {
        program("perl");
        String psed = dir.script("psed", """
                case ${0##*/}:$1 in
                s2p:good) echo 'print "$ARGV[0] ", <STDIN>' ;;
                s2p:*) echo no >&2; exit 3 ;;
                esac""");
        String scenario = """
                  Scenario: %1$s
                    Given the input "a"
                    When s2p runs with %1$s
                    And perl runs the program with word
                    Then the output is "word a"
                """;
        String features = "Feature: f\n" + scenario.formatted("good") + scenario.formatted("bad");
        TestDirectory.Answer answer = dir.runFeatures(features, "--via", "sh", "--", psed);
        assertThat(dir.outcomes().values()).containsExactly("pass", "fail");
        assertThat(answer.out()).contains("s2p exited with status 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dash", "bash", "mksh", "busybox sh"})
    void everyKindOfStep(String command) throws IOException {
        program(command.replaceFirst(" .*", ""));
        String subject = dir.script("subject", "case $1 in p | --*) exit ;; esac\nexec /bin/sh -c \"$1\"");
        List<String> steps = List.of("--features", "src/test/resources/kit/steps.feature");
        Map<String, String> seen = outcomes(dir, steps, "--via", "LANG=x SEDSPEC_STRAY=x " + command, "--", subject);
        if (!Files.exists(Path.of("/dev/full"))) {
            assertThat(seen.remove("what-a-kit-must-carry-out/full-device-right"))
                    .isEqualTo("skip");
            assertThat(seen.remove("what-a-kit-must-carry-out/full-device-wrong"))
                    .isEqualTo("skip");
        }
        assertThat(seen)
                .isNotEmpty()
                .allSatisfy(
                        (id, outcome) -> assertThat(outcome).as(id).isEqualTo(id.endsWith("right") ? "pass" : "fail"));
    }
}
