package org.sedspec.conformance.locale;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.LocaleDirectory;
import org.sedspec.conformance.subject.ShellCommand;
import org.sedspec.features.BadInputException;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.interpreter.locale.DefinedLocale;

class OwnLocaleTest {
    @TempDir
    Path directory;

    /** sort shows the order that localedef made of the definition; the reference must have read the same one. */
    @Test
    void theCLibraryAndTheReferenceReadTheSameOrder() throws IOException {
        Host host = hostWith(System.getenv("PATH"));
        assumeGnuLocaledef();
        Path built = built(host);
        List<String> order = List.of("1", "Z", "a", "à", "â", "z", "b", "c", "ch", "d", "e", "é", "è", "v", "w", "y");

        ProcessBuilder sort = new ProcessBuilder("sort");
        sort.environment().putAll(Map.of("LOCPATH", built.toString(), "LC_ALL", DefinedLocale.COLLATING.id()));
        Path lines =
                Files.write(directory.resolve("lines"), order.stream().sorted().toList());
        byte[] sorted =
                sort.redirectInput(lines.toFile()).start().getInputStream().readAllBytes();

        assertThat(new String(sorted, UTF_8).lines()).containsExactlyElementsOf(order);
        assertThat(DefinedLocale.COLLATING.tables().sequence()).containsSubsequence(order);
        assertThat(built(host)).isEqualTo(built);
        assertThat(built.toFile().list()).containsExactlyInAnyOrder("sedspec.UTF-8", "sedspec.UTF-8@plain");
    }

    @Test
    void theDirectoryHasNoPeriodAndIsNeverALink() throws IOException {
        Host host = hostWith(System.getenv("PATH"));
        assumeGnuLocaledef();
        assumeFalse(directory.toString().contains("."), "the scratch directory has a period");
        Path dotted = Files.createDirectory(directory.resolve("a.b"));
        Host elsewhere = new Host(directory, Map.of("PATH", System.getenv("PATH"), "TMPDIR", dotted.toString()));
        assertThat(built(elsewhere).toString()).doesNotContain(".");

        Path built = built(host);
        Files.createSymbolicLink(built, Files.move(built, directory.resolve("moved")));
        assertThatThrownBy(() -> OwnLocale.build(host))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is not a directory of yours");
    }

    @Test
    void aMissingOrFailingLocaledefIsAReasonToSkip() throws IOException {
        Host host = hostWith(directory.toString());
        assertThat(OwnLocale.build(host))
                .isEqualTo(
                        new LocaleDirectory.None("the suite's own locale needs localedef, and there is none on PATH"));

        Path broken = Files.writeString(directory.resolve("localedef"), "#!/bin/sh\necho no room >&2\nexit 4\n");
        Files.setPosixFilePermissions(broken, PosixFilePermissions.fromString("rwx------"));
        assertThat(OwnLocale.build(host))
                .isEqualTo(new LocaleDirectory.None(
                        "localedef could not build the suite's own locale (status 4): no room"));
    }

    @Test
    void onlyASedThatShowsASignOfTheLocaleIsJudged() {
        assertThat(OwnLocale.obstacle((script, input) -> input)).isPresent();
        assertThat(OwnLocale.obstacle((script, input) -> Bytes.EMPTY)).isPresent();
        assertThat(OwnLocale.obstacle((script, input) -> replacing(input, "ñ"))).isPresent();
        assertThat(OwnLocale.obstacle((script, input) -> replacing(input, "§"))).isEmpty();
        assertThat(OwnLocale.obstacle((script, input) -> replacing(input, "w"))).isEmpty();
    }

    /** That of the BSDs has no long options. */
    private static void assumeGnuLocaledef() {
        assumeTrue(ShellCommand.output("localedef --version").isPresent(), "needs the GNU C library's localedef");
    }

    private static Path built(Host host) {
        LocaleDirectory built = OwnLocale.build(host);
        assertThat(built).isInstanceOf(LocaleDirectory.At.class);
        return ((LocaleDirectory.At) built).path();
    }

    private static Bytes replacing(Bytes input, String character) {
        return Bytes.utf8(input.asUtf8().replace(character, "X"));
    }

    private Host hostWith(String path) {
        return new Host(directory, Map.of("PATH", path, "TMPDIR", directory.toString()));
    }
}
