package org.sedspec.scan.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sedspec.scan.shell.CommandFinder;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.SourceFile;

/** The kinds of file that hold sed commands. */
public enum FileKind {
    SHELL(
            ".*\\.(sh|bash|ksh|mksh|dash|ash|zsh|bats|command|zsh-theme)(\\.(in|template|tmpl))?|PKGBUILD|APKBUILD|\\.envrc"
                    + "|\\.?(bash_?(rc|profile|login|logout|aliases|functions|prompt)|zsh(rc|env)|z(profile|login)|kshrc)"
                    + "|\\.(profile|aliases|functions|exports)"),
    SED(".*\\.sed"),
    MAKEFILE("(GNUm|BSDm|M|m)akefile([.-].*)?|.*\\.(mk|mak|make)"),
    DOCKERFILE("(Docker|Container)file([._-].*)?|.*\\.([Dd]ocker|[Cc]ontainer)file"),
    WORKFLOW("action\\.ya?ml"),
    PIPELINE("(.*\\.gitlab-ci|\\.(travis|cirrus|drone|woodpecker)|(azure|bitbucket)-pipelines.*|Taskfile)\\.ya?ml"),
    AUTOCONF("configure\\.(ac|in)|.*\\.m4"),
    PACKAGE_JSON("package\\.json");

    private static final Pattern INTERPRETER =
            Pattern.compile("#! *(?:\\S*/)?(?:(?:env|busybox) +(?:-\\S+ +)*)?([\\w.-]+)");
    private static final Pattern SHELLS = Pattern.compile("(ba|da|a|k|mk|z|ya)?sh|bats|with-contenv|openrc-run");
    private static final Pattern SHELL_TO_BE_FILLED_IN = Pattern.compile("(?i)#! *\\S*?[@{%]\\w*sh(ell)?(_\\w+)?[@}%]");
    private static final Pattern NOT_CODE =
            Pattern.compile(".*\\.(md|txt|rst|patch|diff|orig|dockerignore|go|py|rb|js|ts)");

    private final Pattern names;

    FileKind(String names) {
        this.names = Pattern.compile(names);
    }

    public static Optional<FileKind> byName(Path path) {
        String name = String.valueOf(path.getFileName());
        if (name.endsWith(".yml") || name.endsWith(".yaml")) {
            Path folder = path.toAbsolutePath().normalize().getParent();
            if (folder != null && folder.endsWith("workflows")) {
                return Optional.of(WORKFLOW);
            }
            if (folder != null
                    && Stream.of(".circleci", ".woodpecker", ".gitlab", ".gitlab/ci")
                            .anyMatch(folder::endsWith)) {
                return Optional.of(PIPELINE);
            }
        }
        for (FileKind kind : values()) {
            if (kind.names.matcher(name).matches() && !NOT_CODE.matcher(name).matches()) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    /** Less is needed to take a file for a script or a workflow if the user has {@code named} it. */
    public static Optional<FileKind> of(Path path, String start, boolean named) {
        if (start.startsWith("#!") && SHELL_TO_BE_FILLED_IN.matcher(start).lookingAt()) {
            return Optional.of(SHELL);
        }
        Matcher interpreter = INTERPRETER.matcher(start);
        if (interpreter.lookingAt()) {
            return switch (interpreter.group(1)) {
                case "sed", "gsed" -> Optional.of(SED);
                case "make" -> Optional.of(MAKEFILE);
                default ->
                    Optional.of(SHELL)
                            .filter(shell ->
                                    SHELLS.matcher(interpreter.group(1)).matches());
            };
        }
        String name = String.valueOf(path.getFileName());
        Optional<FileKind> kind = byName(path);
        if (kind.isEmpty() && named && name.matches(".*\\.ya?ml")) {
            return Optional.of(WORKFLOW);
        }
        boolean shell = start.startsWith("# shellcheck shell=")
                || start.startsWith("#compdef")
                || (named && name.lastIndexOf('.') <= 0);
        return kind.isEmpty() && shell ? Optional.of(SHELL) : kind;
    }

    /** Hands the file's shell code to the finder. */
    public void read(SourceFile file, CommandFinder finder) {
        switch (this) {
            case SHELL -> ShellScript.read(file, finder);
            case SED -> readSed(file, finder);
            case MAKEFILE -> new Makefile(file, finder).read();
            case DOCKERFILE -> new Dockerfile(file, finder).read();
            case WORKFLOW -> new Workflow(file, finder).read();
            case PIPELINE -> new Pipeline(file, finder).read();
            case AUTOCONF -> finder.macros(MappedText.of(file));
            case PACKAGE_JSON -> JsonStrings.readScripts(file, finder);
        }
    }

    private static void readSed(SourceFile file, CommandFinder finder) {
        List<String> options = new ArrayList<>();
        if (file.text().matches("(?s)#![^\n]*sed\\s[^\n]*-[a-z]*[Er].*")) {
            options.add("-E");
        }
        options.addAll(List.of("-f", "script"));
        if (!file.text().isEmpty()) {
            finder.sedScript(options);
        }
    }
}
