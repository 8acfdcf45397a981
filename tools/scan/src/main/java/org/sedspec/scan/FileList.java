package org.sedspec.scan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Lists the files in a folder that git does not ignore. Git itself is asked; without git, nothing is ignored. */
public final class FileList {
    private final SortedSet<Path> files = new TreeSet<>();
    private final Consumer<ScannedFile> unread;

    private FileList(Consumer<ScannedFile> unread) {
        this.unread = unread;
    }

    /** Follows no symbolic link and enters no submodule. What cannot be listed goes to {@code unread}. */
    public static List<Path> under(Path folder, Consumer<ScannedFile> unread) {
        FileList list = new FileList(unread);
        list.add(folder, true);
        return List.copyOf(list.files);
    }

    private void add(Path folder, boolean first) {
        Optional<String> listed = Optional.empty();
        if (first || Files.exists(folder.resolve(".git"))) {
            listed = listWithGit(folder).filter(names -> !names.isEmpty());
        }
        if (listed.isEmpty() && Files.exists(folder.resolve(".gitignore"))) {
            listed = listOutsideRepository(folder);
        }
        if (listed.isEmpty()) {
            walk(folder);
            return;
        }
        for (String name : listed.get().split("\0", -1)) {
            try {
                Path path = folder.resolve(name);
                if (name.endsWith("/") && !name.equals("./")) {
                    add(path, false);
                } else if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
                    files.add(path);
                }
            } catch (InvalidPathException e) {
                unread.accept(ScannedFile.unread(folder, "Java cannot open a name in it in this locale"));
            }
        }
    }

    private void walk(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
                    files.add(entry);
                } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !entry.endsWith(".git")) {
                    add(entry, false);
                }
            }
        } catch (IOException e) {
            unread.accept(ScannedFile.unread(folder, "the folder cannot be listed"));
        }
    }

    /** An unpacked release has ignore files but no repository, so git is lent an empty one. */
    private static Optional<String> listOutsideRepository(Path folder) {
        try {
            Path empty = Files.createTempDirectory("sedspec-git").toAbsolutePath();
            try {
                return git(empty, List.of("init", "--quiet", "--bare", "--template="))
                        .flatMap(made -> listWithGit(folder, "--git-dir=" + empty, "--work-tree=."));
            } finally {
                try (Stream<Path> made = Files.walk(empty)) {
                    for (Path path : made.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(path);
                    }
                }
            }
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> listWithGit(Path folder, String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("ls-files", "-z", "--cached", "--others", "--exclude-standard"));
        return git(folder, arguments);
    }

    private static Optional<String> git(Path folder, List<String> arguments) {
        // A repository's own settings could name a program to run as the monitor.
        List<String> command = new ArrayList<>(List.of("git", "-c", "core.fsmonitor="));
        command.addAll(arguments);
        ProcessBuilder git = new ProcessBuilder(command).directory(folder.toFile());
        // In a hook these name the repository that is being committed to.
        git.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        try {
            Process process = git.redirectError(ProcessBuilder.Redirect.DISCARD).start();
            try (InputStream out = process.getInputStream()) {
                String said = new String(out.readAllBytes(), StandardCharsets.UTF_8);
                return process.waitFor() == 0 ? Optional.of(said) : Optional.empty();
            }
        } catch (IOException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
