package org.sedspec.scan;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.SourceFile;

/** Shows what the scanner finds. An unknown piece is {@code ?}, or {@code *} if it may be many words. */
final class Found {
    private Found() {}

    static ScannedFile scan(String name, String text) {
        return FileScanner.scan(SourceFile.of(Path.of(name), text.getBytes(StandardCharsets.UTF_8)));
    }

    static List<String> arguments(String name, String text) {
        return scan(name, text).commands().stream()
                .map(command -> command.arguments().stream()
                        .map(word -> "<" + shown(word.value()) + ">")
                        .collect(Collectors.joining()))
                .toList();
    }

    static List<String> systems(String name, String text) {
        return scan(name, text).commands().stream()
                .map(SedCommand::systems)
                .map(on -> (on.onlySome() ? "some of " : "")
                        + (on.kinds().size() == 4 ? "all" : new TreeSet<>(on.kinds())))
                .toList();
    }

    static String shown(MappedText text) {
        return text.text().replace(MappedText.UNKNOWN, '?').replace(MappedText.UNKNOWN_WORDS, '*');
    }
}
