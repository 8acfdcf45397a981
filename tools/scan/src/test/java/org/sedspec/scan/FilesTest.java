package org.sedspec.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

@EnabledIf(value = "org.sedspec.scan.shell.ShellParser#isPresent", disabledReason = "built without npm")
class FilesTest {
    @TempDir
    Path folder;

    @Test
    void leavesOutWhatGitIgnoresWithOrWithoutARepository() throws Exception {
        write(".gitignore", "out/\n*.tmp\n");
        write("a b.sh", "");
        write("kept.tmp", "");
        write("out/c.sh", "");
        Files.createSymbolicLink(folder.resolve("loop"), folder);
        git("--version");
        assertThat(listed()).containsExactly(".gitignore", "a b.sh");
        git("init", "-q");
        git("add", "-f", "kept.tmp");
        assertThat(listed()).containsExactly(".gitignore", "a b.sh", "kept.tmp");
    }

    @Test
    void saysWhyAFileIsNotRead() throws IOException {
        assertThat(problem(write("a.sh", "sed p\0"))).isEqualTo("it is binary");
        assertThat(problem(write("b.sh", "sed p\n".repeat(400_000)))).isEqualTo("it is larger than 2 MB");
        assertThat(problem(write("c.sh", "(".repeat(20_000) + "sed p"))).isNotEmpty();
    }

    @Test
    void knowsAScriptByItsFirstLine() throws IOException {
        assertThat(FileScanner.scan(write("a", "#!/usr/bin/env bash\nsed p\n"), false)
                        .orElseThrow()
                        .commands())
                .hasSize(1);
        assertThat(FileScanner.scan(write("b", "#!/usr/bin/perl\nsed p\n"), false))
                .isEmpty();
    }

    @Test
    void knowsATemplateAndAFileThatIsSourced() throws IOException {
        String library = "f() {\n  sed p\n}\n";
        assertThat(Stream.of(write("a.in", "#!@BASH@\nsed p\n"), write("functions", library), write("b.conf", library)))
                .allSatisfy(file -> assertThat(
                                FileScanner.scan(file, false).orElseThrow().commands())
                        .hasSize(1));
        assertThat(Stream.of(
                        write("a.md", library), write("NOTES", library + "(it's so)\n"), write("c.conf", "sed p\n")))
                .allSatisfy(file -> assertThat(FileScanner.scan(file, false)).isEmpty());
    }

    private static String problem(Path file) {
        return FileScanner.scan(file, false).orElseThrow().problem().orElseThrow();
    }

    private List<String> listed() {
        return FileList.under(folder, unread -> {}).stream()
                .map(path -> folder.relativize(path).toString())
                .toList();
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private void git(String... arguments) throws InterruptedException {
        ProcessBuilder git = new ProcessBuilder("git").directory(folder.toFile());
        git.command().addAll(List.of(arguments));
        try {
            assertThat(git.start().waitFor()).isZero();
        } catch (IOException e) {
            abort("git is not installed");
        }
    }
}
