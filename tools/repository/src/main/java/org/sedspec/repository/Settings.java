package org.sedspec.repository;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.sedspec.features.BadInputException;

/** What a repository's {@value #NAME} says. Its paths are relative to the folder that holds it. */
public record Settings(
        Path folder, List<String> targets, List<Path> paths, List<PathMatcher> excluded, List<String> skipped) {
    public static final String NAME = ".sedspecrc";
    public static final Settings NONE = new Settings(Path.of(""), List.of(), List.of(), List.of(), List.of());

    /** Looks in this folder and those above it, as far as the root of the repository. */
    public static Optional<Settings> above(Path start) {
        for (Path folder = start.toAbsolutePath().normalize(); folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve(NAME))) {
                return Optional.of(read(folder));
            }
            if (Files.exists(folder.resolve(".git"))) {
                break;
            }
        }
        return Optional.empty();
    }

    private static Settings read(Path folder) {
        Path file = folder.resolve(NAME);
        Settings settings =
                new Settings(folder, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        try {
            List<String> lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")
                    .lines()
                    .toList();
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i).replaceFirst("(^|\\s)#.*", "").strip();
                if (!line.isEmpty()) {
                    settings.take(line, file + ":" + (i + 1));
                }
            }
        } catch (IOException e) {
            throw BadInputException.cannot("read " + file, e);
        }
        return settings;
    }

    private void take(String line, String place) {
        String[] parts = line.split("\\s*=\\s*", 2);
        if (parts.length < 2 || parts[1].isEmpty()) {
            throw new BadInputException(place + ": a line has a key, = and a value, as in for=gnu,macos");
        }
        List<String> items =
                Stream.of(parts[1].split(",(?![^{]*})", -1)).map(String::strip).toList();
        switch (parts[0]) {
            case "for" -> targets.addAll(items);
            case "skip" -> skipped.addAll(items);
            case "paths" -> items.forEach(item -> paths.add(existing(item, place)));
            case "exclude" -> items.forEach(item -> excluded.add(glob(item, place)));
            default ->
                throw new BadInputException(
                        place + ": unknown key '" + parts[0] + "'; the keys are for, paths, exclude and skip");
        }
    }

    private Path existing(String name, String place) {
        if (name.contains("\0") || !Files.exists(folder.resolve(name))) {
            throw new BadInputException(place + ": there is no " + name);
        }
        return folder.resolve(name).normalize();
    }

    /** As in .gitignore, a pattern with no slash before its end matches at any depth. */
    private PathMatcher glob(String pattern, String place) {
        String bare = pattern.replaceAll("^\\.?/|/$", "");
        String anywhere = pattern.replaceAll("/$", "").contains("/") ? "" : "{,**/}";
        try {
            return folder.getFileSystem().getPathMatcher("glob:" + anywhere + bare + "{,/**}");
        } catch (PatternSyntaxException e) {
            throw new BadInputException(place + ": bad pattern '" + pattern + "': " + e.getDescription());
        }
    }

    boolean covers(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        if (!absolute.startsWith(folder)) {
            return true;
        }
        return (paths.isEmpty() || paths.stream().anyMatch(absolute::startsWith))
                && excluded.stream().noneMatch(glob -> glob.matches(folder.relativize(absolute)));
    }
}
