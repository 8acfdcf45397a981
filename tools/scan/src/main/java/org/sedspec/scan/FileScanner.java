package org.sedspec.scan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sedspec.scan.format.FileKind;
import org.sedspec.scan.format.ShellLibrary;
import org.sedspec.scan.shell.CommandFinder;
import org.sedspec.scan.shell.SedMentions;
import org.sedspec.scan.text.SourceFile;

/** Finds the sed commands in one file. */
public final class FileScanner {
    private static final int MOST_MEGABYTES = 2;
    private static final int FIRST_LINE_BYTES = 128;
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

    private FileScanner() {}

    /**
     * Gives nothing for a file of a kind that holds no shell code.
     *
     * @param named whether the user named this very file, and so is told when it is passed over
     */
    public static Optional<ScannedFile> scan(Path path, boolean named) {
        return scan(path, named, start -> FileKind.of(path, start, named));
    }

    /** Whether its name or first line shows a kind of file other than a script of sed's own. */
    public static boolean holdsShellCode(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return FileKind.of(path, start(in), false)
                    .filter(kind -> kind != FileKind.SED)
                    .isPresent();
        } catch (IOException e) {
            return false;
        }
    }

    private static String start(InputStream in) throws IOException {
        String start = new String(in.readNBytes(FIRST_LINE_BYTES), StandardCharsets.ISO_8859_1);
        return start.startsWith(BYTE_ORDER_MARK) ? start.substring(BYTE_ORDER_MARK.length()) : start;
    }

    /** Scans a file as one kind, whatever its name. */
    public static Optional<ScannedFile> scan(Path path, FileKind kind) {
        return scan(path, true, start -> Optional.of(kind));
    }

    private static Optional<ScannedFile> scan(Path path, boolean named, Function<String, Optional<FileKind>> kinds) {
        if (!Files.isRegularFile(path)) {
            return unread(path, "it is not a regular file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            String start = start(in);
            Optional<FileKind> kind = kinds.apply(start);
            if (kind.isEmpty()) {
                Optional<ScannedFile> library = ShellLibrary.mayBe(path, start) ? asLibrary(path) : Optional.empty();
                return named && library.isEmpty()
                        ? unread(path, "neither its name nor its first line shows a script")
                        : library;
            }
            if (Files.size(path) > MOST_MEGABYTES << 20) {
                return unread(path, "it is larger than " + MOST_MEGABYTES + " MB");
            }
            SourceFile source = SourceFile.of(path, Files.readAllBytes(path));
            return source.text().indexOf(0) >= 0 ? unread(path, "it is binary") : Optional.of(scan(source, kind.get()));
        } catch (IOException e) {
            String why = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            return named || FileKind.byName(path).isPresent()
                    ? unread(path, "it cannot be read: " + why)
                    : Optional.empty();
        }
    }

    /** A file that nothing marks as a script counts only if all of it can be parsed as one. */
    private static Optional<ScannedFile> asLibrary(Path path) throws IOException {
        if (Files.size(path) > MOST_MEGABYTES << 20) {
            return Optional.empty();
        }
        // Most such files are no scripts, which their bytes show without being decoded.
        return Optional.of(Files.readAllBytes(path))
                .filter(bytes -> ShellLibrary.looksLikeOne(new String(bytes, StandardCharsets.ISO_8859_1)))
                .map(bytes -> scan(SourceFile.of(path, bytes), FileKind.SHELL))
                .filter(file -> file.problem().isEmpty());
    }

    /** Scans a text as the kind of file that its name or first line shows, or else as a shell script. */
    public static ScannedFile scan(SourceFile source) {
        return scan(source, FileKind.of(source.path(), source.text(), true).orElse(FileKind.SHELL));
    }

    public static ScannedFile scan(SourceFile source, FileKind kind) {
        if (kind != FileKind.SED && new SedMentions(source.text(), List.of()).isEmpty()) {
            return new ScannedFile(source, List.of(), Optional.empty());
        }
        try {
            return CommandFinder.find(source, finder -> kind.read(source, finder));
        } catch (StackOverflowError e) {
            return ScannedFile.unread(source.path(), "it is nested too deeply");
        }
    }

    private static Optional<ScannedFile> unread(Path path, String problem) {
        return Optional.of(ScannedFile.unread(path, problem));
    }
}
