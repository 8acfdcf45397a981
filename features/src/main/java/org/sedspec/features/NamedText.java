package org.sedspec.features;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.sedspec.features.bytes.TextFile;

/**
 * A text file found in a directory or in our own jar.
 *
 * @param name what messages call it
 * @param path where it is below the directory that was searched
 */
record NamedText(String name, String path, List<String> lines) {
    /** The files with that suffix in one of this module's resource directories, sorted. */
    static List<NamedText> bundled(String directory, String suffix) {
        URL url = Objects.requireNonNull(NamedText.class.getResource(directory), directory);
        try {
            if (url.openConnection() instanceof JarURLConnection jar) {
                return inJar(jar.getJarFile(), jar.getEntryName().replaceFirst("/?$", "/"), suffix);
            }
            return below(Path.of(URI.create(url.toString())), suffix).stream()
                    .map(file -> new NamedText(file.path, file.path, file.lines))
                    .toList();
        } catch (IOException e) {
            throw BadInputException.cannot("read the bundled " + directory, e);
        }
    }

    /** The files with one of those suffixes below a directory, sorted; or the one file that {@code root} is. */
    static List<NamedText> below(Path root, String... suffixes) {
        if (!Files.isDirectory(root)) {
            return List.of(new NamedText(root.toString(), String.valueOf(root.getFileName()), TextFile.read(root)));
        }
        try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> Stream.of(suffixes).anyMatch(suffix -> hasSuffix(file.toString(), suffix))
                            && !Files.isDirectory(file))
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .map(file ->
                            new NamedText(file.toString(), root.relativize(file).toString(), TextFile.read(file)))
                    .toList();
        } catch (IOException e) {
            throw BadInputException.cannot("read " + root, e);
        } catch (UncheckedIOException e) {
            throw BadInputException.cannot("read " + root, Objects.requireNonNull(e.getCause()));
        }
    }

    /** In either case, as on Windows and macOS. */
    static boolean hasSuffix(String path, String suffix) {
        return path.regionMatches(true, path.length() - suffix.length(), suffix, 0, suffix.length());
    }

    private static List<NamedText> inJar(JarFile jar, String prefix, String suffix) throws IOException {
        List<NamedText> found = new ArrayList<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().startsWith(prefix) && entry.getName().endsWith(suffix)) {
                String path = entry.getName().substring(prefix.length());
                try (InputStream in = jar.getInputStream(entry)) {
                    found.add(new NamedText(path, path, TextFile.lines(path, in.readAllBytes())));
                }
            }
        }
        found.sort(Comparator.comparing(NamedText::path));
        return found;
    }
}
