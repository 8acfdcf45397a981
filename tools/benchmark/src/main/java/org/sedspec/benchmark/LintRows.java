package org.sedspec.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lint of a repository: on ten times the files, and against ShellCheck. */
final class LintRows {
    private static final int FILES = 300;
    private static final Pattern SHELL_NAME = Pattern.compile(".*\\.(sh|bash|ksh|bats)");
    private static final Pattern SHELL_START = Pattern.compile("#!.*\\b(ba|da|k)?sh\\b");

    /** Each file has commands of its own, so that no judgement is used twice. The second breaks on macOS. */
    private static final String SCRIPT = """
            #!/bin/sh
            for file in "$@"; do
                if grep -q name@N "$file"; then
                    sed -e "s/^name@N=.*/name@N=$USER/" "$file" | sed -n '/^a\\+@N$/p'
                fi
            done
            """;

    private LintRows() {}

    static void measure(Harness harness, List<Path> repositories) throws IOException, InterruptedException {
        TimedCommand more = generated(harness, FILES * 10);
        Harness.Times times = harness.inTurns(more, generated(harness, FILES));
        if (Files.readAllLines(more.output()).size() != FILES * 10) {
            throw new BenchmarkException("the lint did not find one error in each generated file");
        }
        harness.table().add("`sedspec lint`, 3,000 files against 300", times, 11);
        for (Path repository : repositories) {
            againstShellCheck(harness, repository);
        }
    }

    private static TimedCommand generated(Harness harness, int files) throws IOException {
        String folder = "scripts-" + files;
        Files.createDirectory(harness.scratch().resolve(folder));
        for (int i = 0; i < files; i++) {
            harness.file(folder + "/" + i + ".sh", SCRIPT.replace("@N", Integer.toString(i)));
        }
        return harness.sedspec("lint", "--format", "line", folder)
                .writingTo("errors-" + files)
                .allowingStatus(1);
    }

    /** The lint has the whole folder, with its Makefiles and the rest; ShellCheck only the scripts that it can read. */
    private static void againstShellCheck(Harness harness, Path repository) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("--format=gcc"));
        long bytes = 0;
        try (Stream<Path> files = Files.walk(repository)) {
            for (Path file : files.sorted().toList()) {
                if (!file.startsWith(repository.resolve(".git")) && isShellScript(file)) {
                    arguments.add(file.toString());
                    bytes += Files.size(file);
                }
            }
        }
        if (bytes == 0) {
            throw new BenchmarkException("there is no shell script in " + repository);
        }
        Harness.Times times = harness.inTurns(
                harness.sedspec("lint", repository.toString()).allowingStatus(1),
                harness.command("shellcheck", arguments.toArray(String[]::new))
                        .inLocale(System.getenv("LC_ALL"))
                        .allowingStatus(1));
        String name = repository.getFileName() + " (" + bytes / 1000 + " kB of scripts)";
        harness.table().add("`sedspec lint` on " + name + ", against ShellCheck", times, 0.5);
    }

    private static boolean isShellScript(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(100), StandardCharsets.ISO_8859_1);
            return SHELL_NAME.matcher(file.toString()).matches()
                    || SHELL_START.matcher(start).lookingAt();
        }
    }
}
