package org.sedspec.reference.gnu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.StandardStreams;
import org.sedspec.interpreter.platform.Confined;
import org.sedspec.interpreter.platform.Disk;
import org.sedspec.interpreter.platform.Platform;
import org.sedspec.reference.cli.Execution;
import org.sedspec.reference.cli.RefsedMain;
import org.sedspec.reference.cli.RunContext;

/** Whatever befalls a run of -i, each file's name leads to whole contents. */
@Timeout(120)
class InPlaceTest {
    private static final String OLD = "old\n".repeat(100_000);

    @TempDir
    Path directory;

    private Path file;

    @BeforeEach
    void writeFile() throws IOException {
        file = Files.writeString(directory.resolve("file"), OLD);
    }

    /** The reference in a process of its own, after some commands to the shell that starts it. */
    private Process start(String preparation, String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> words = new ArrayList<>(List.of(
                "/bin/sh",
                "-c",
                preparation + "; exec \"$@\"",
                "sh",
                java,
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1"));
        words.addAll(
                List.of("-cp", System.getProperty("java.class.path"), RefsedMain.class.getName(), "--dialect", "gnu"));
        words.addAll(List.of(arguments));
        return new ProcessBuilder(words)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
    }

    private ExitStatus perform(Platform platform, Observer observer, String... arguments) {
        List<byte[]> words = Stream.concat(Stream.of("--dialect", "gnu"), Stream.of(arguments))
                .map(word -> word.getBytes(UTF_8))
                .toList();
        var streams = StandardStreams.piped(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        return new Execution(new RunContext(false, words, Map.of(), platform), streams)
                .perform(observer, finding -> {});
    }

    private String[] names() {
        return directory.toFile().list();
    }

    /** The first limit is passed in mid-run, and the second only by the last write. */
    @ParameterizedTest
    @ValueSource(strings = {"s/old/new/", "1000q"})
    void aWriteThatFindsNoRoomLeavesTheFileAndNothingElse(String script) throws Exception {
        Process sed = start("trap '' XFSZ; ulimit -f 1", "-i.bak", script, "file");

        assertThat(new String(sed.getInputStream().readAllBytes(), UTF_8))
                .startsWith("refsed: cannot write to the new contents of file, which is unchanged: ");
        assertThat(sed.waitFor()).isEqualTo(4);
        assertThat(Files.readString(file)).isEqualTo(OLD);
        assertThat(names()).containsExactly("file");
    }

    @Test
    void aKillInMidFileLeavesThatFileOldAndTheOneBeforeItNew() throws Exception {
        Path first = Files.writeString(directory.resolve("first"), "old\n");
        Process sed = start(":", "-i", "s/old/new/\n90000{w /dev/stderr\n:spin\nbspin\n}", "first", "file");
        try {
            assertThat(sed.getInputStream().readNBytes(4)).asString(UTF_8).isEqualTo("new\n");
        } finally {
            sed.destroyForcibly().waitFor();
        }

        assertThat(first).hasContent("new\n");
        assertThat(Files.readString(file)).isEqualTo(OLD);
    }

    @Test
    void theFileKeepsItsNameWhileTheBackupIsMade() throws IOException {
        Platform.Rewrite rewrite = new Disk(directory).rewrite("file".getBytes(UTF_8));
        rewrite.stream().close();
        rewrite.keepOriginalAs("backup".getBytes(UTF_8));

        assertThat(Files.readString(file)).isEqualTo(OLD);
        rewrite.commit();
        assertThat(file).isEmptyFile();
        assertThat(Files.readString(directory.resolve("backup"))).isEqualTo(OLD);
        assertThat(names()).containsExactlyInAnyOrder("file", "backup");
    }

    @Test
    void theNewContentsAreTheOwnersAloneUntilTheyAreWhole() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-x---"));
        List<String> modes = new ArrayList<>();
        Observer spy = new Observer() {
            @Override
            public void finished() {
                for (File temporary : directory.toFile().listFiles((parent, name) -> !name.equals("file"))) {
                    modes.add(mode(temporary.toPath()));
                }
            }
        };

        assertThat(perform(new Disk(directory), spy, "-i", "q", "file")).isSameAs(ExitStatus.SUCCESS);
        assertThat(modes).containsExactly("rw-------");
        assertThat(mode(file)).isEqualTo("rwxr-x---");
    }

    private static String mode(Path path) {
        try {
            return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    @Test
    void aRunThatFailsOrABackupThatCannotBeMadeChangesNothing() throws IOException {
        Files.createDirectory(directory.resolve("file.d"));

        assertThat(perform(new Disk(directory), Observer.NONE, "-i", "$s//x/", "file"))
                .isSameAs(ExitStatus.BAD_SCRIPT_OR_USAGE);
        assertThat(perform(new Disk(directory), Observer.NONE, "-i.d", "q", "file"))
                .isSameAs(ExitStatus.CANNOT_CONTINUE);
        assertThat(Files.readString(file)).isEqualTo(OLD);
        assertThat(names()).containsExactlyInAnyOrder("file", "file.d");
    }

    @Test
    void aConfinedRunNeitherEditsNorKeepsABackupOutsideItsDirectory() throws IOException {
        Path inner = Files.createDirectory(directory.resolve("inner"));
        Files.writeString(inner.resolve("own"), "a\n");
        Platform confined = new Confined(new Disk(inner));

        assertThat(perform(confined, Observer.NONE, "-i", "d", "../file", file.toString()))
                .isSameAs(ExitStatus.UNREADABLE_INPUT);
        assertThat(perform(confined, Observer.NONE, "-i../*", "d", "own")).isSameAs(ExitStatus.CANNOT_CONTINUE);
        assertThat(perform(confined, Observer.NONE, "w ../made", "own")).isSameAs(ExitStatus.CANNOT_CONTINUE);
        assertThat(perform(confined, Observer.NONE, "-i.b", "p", "own")).isSameAs(ExitStatus.SUCCESS);
        assertThat(inner.resolve("own")).hasContent("a\na\n");
        assertThat(Files.readString(file)).isEqualTo(OLD);
        assertThat(names()).containsExactlyInAnyOrder("file", "inner");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\303\\251", "\\377"})
    void aLinkIsFollowedWhateverBytesItHoldsButNotRoundALoop(String bytes) throws Exception {
        Process sed = start(
                "odd=$(printf 'a+%%41" + bytes
                        + "'); mv file \"$odd\" || exit 77; ln -s \"$odd\" link; ln -s loop loop",
                "-i",
                "--follow-symlinks",
                "q",
                "link");
        assumeTrue(sed.waitFor() != 77, "this file system refuses the name");
        assertThat(sed.waitFor()).isZero();

        assertThat(directory.resolve("link")).isSymbolicLink().hasContent("old\n");
        assertThat(perform(new Disk(directory), Observer.NONE, "-i", "--follow-symlinks", "p", "loop"))
                .isSameAs(ExitStatus.CANNOT_CONTINUE);
    }
}
