package org.sedspec.conformance.subject;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The user's directory and environment, and what this machine offers. */
public record Host(Path directory, Map<String, String> variables) {
    /** What a program may need to start at all, and what steers sanitizers and coverage. None changes what a sed does. */
    public static final Pattern PASSED_ON = Pattern.compile("HOME|USER|JAVA_HOME|LD_LIBRARY_PATH|DYLD_LIBRARY_PATH"
            + "|LOCPATH|QEMU_LD_PREFIX|PLAN9|PERL5LIB|PYTHONPATH|NODE_PATH|XDG_CACHE_HOME|XDG_RUNTIME_DIR"
            + "|CARGO_HOME|CARGO_TARGET_DIR|RUSTUP_HOME|RUSTUP_TOOLCHAIN|GOROOT|GOPATH|GOCACHE|DOTNET_ROOT"
            + "|[A-Z]+SAN_OPTIONS|[A-Z]+SAN_SYMBOLIZER_PATH|LLVM_SYMBOLIZER_PATH|VALGRIND_OPTS|GORACE|RUST_BACKTRACE"
            + "|MALLOC_CHECK_|MALLOC_PERTURB_|LLVM_PROFILE_FILE|GCOV_PREFIX|GCOV_PREFIX_STRIP|GOCOVERDIR"
            + "|NODE_V8_COVERAGE|COVERAGE_FILE|COVERAGE_RCFILE|COVERAGE_PROCESS_START");

    private static final Pattern NAMES_A_PLACE =
            Pattern.compile("LLVM_PROFILE_FILE|GCOV_PREFIX|GOCOVERDIR|NODE_V8_COVERAGE|COVERAGE_\\w+|CARGO_TARGET_DIR");
    private static final Pattern SANITIZER_PATH =
            Pattern.compile("(\\b(?:log_path|suppressions|coverage_dir)=)(?![/'\":,]|std(?:err|out)\\b|$)");

    public static Host current() {
        return new Host(Path.of("").toAbsolutePath(), System.getenv());
    }

    /** The variables that every started program gets. */
    Map<String, String> baseEnvironment() {
        Map<String, String> environment = new TreeMap<>(variables);
        environment.keySet().removeIf(name -> !PASSED_ON.matcher(name).matches());
        environment.replaceAll(this::anchored);
        environment.put("PATH", searchPath().stream().map(Path::toString).collect(Collectors.joining(":")));
        return environment;
    }

    /** A sed runs elsewhere, so a relative path for coverage data or a sanitizer's file is made absolute. */
    private String anchored(String name, String value) {
        if (name.endsWith("SAN_OPTIONS")) {
            return SANITIZER_PATH.matcher(value).replaceAll("$1" + Matcher.quoteReplacement(directory + "/"));
        }
        boolean relative = !value.isEmpty() && !value.startsWith("/");
        return relative && NAMES_A_PLACE.matcher(name).matches() ? directory + "/" + value : value;
    }

    /** The program that a shell would start for a bare name. */
    public Optional<Path> findOnPath(String name) {
        return searchPath().stream()
                .flatMap(entry -> resolve(entry, name).stream())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    /** The absolute form of a path as the user meant it, if something is there. */
    Optional<Path> existing(String path) {
        return resolve(directory, path.replaceFirst("^(\\./+)+", "")).filter(Files::exists);
    }

    private List<Path> searchPath() {
        return Arrays.stream(variables.getOrDefault("PATH", "/usr/bin:/bin").split(":", -1))
                .flatMap(entry -> resolve(directory, entry).stream())
                .toList();
    }

    private static Optional<Path> resolve(Path base, String path) {
        try {
            return Optional.of(base.resolve(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** C.UTF-8 if the host has it, since it collates like the POSIX locale; else en_US; else any. */
    Optional<String> utf8Locale() {
        Optional<Path> locale = findOnPath("locale").or(() -> existing("/usr/bin/locale"));
        if (locale.isEmpty()) {
            // musl has no locale command, and C.UTF-8 is built into it.
            return existing("/etc/alpine-release").map(release -> "C.UTF-8");
        }
        List<String> installed = installedLocales(locale.get());
        return Stream.of("C", "en_US", ".+")
                .flatMap(language -> installed.stream().filter(name -> name.matches(language + "\\.(?i:utf-?8)")))
                .map(name -> name.replaceFirst("(?i)utf-?8$", "UTF-8"))
                .findFirst();
    }

    private static List<String> installedLocales(Path locale) {
        try {
            Process process = new ProcessBuilder(locale.toString(), "-a")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return new String(process.getInputStream().readAllBytes(), UTF_8)
                    .lines()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
