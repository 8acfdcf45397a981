package org.sedspec.replay.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Finds the file that a {@code -f} names among those under the given paths. Its folder is mostly an expansion, as in
 * {@code "$here/fix.sed"}, so it goes by the last part of the name.
 */
final class NamedScripts {

    private static final int LARGEST = 1 << 20;

    private final Map<String, List<Path>> byName;

    NamedScripts(Collection<Path> files) {
        byName = files.stream().collect(Collectors.groupingBy(file -> String.valueOf(file.getFileName())));
    }

    /** The text of the only file of that name, or else of the one beside the caller. */
    Optional<String> text(String name, Path caller) {
        List<Path> named = byName.getOrDefault(name.substring(name.lastIndexOf('/') + 1), List.of());
        return named.stream()
                .filter(file -> named.size() == 1 || Objects.equals(file.getParent(), caller.getParent()))
                .findFirst()
                .flatMap(NamedScripts::read);
    }

    /** A file that cannot be read leaves its command out, and is counted so. */
    private static Optional<String> read(Path file) {
        try {
            return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.size(file) <= LARGEST
                    ? Optional.of(Files.readString(file))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
