package org.sedspec.conformance.trial;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.sedspec.conformance.subject.StopSwitch;
import org.sedspec.features.bytes.Bytes;

/** A directory in which a broken sed may have done anything. Names are exact bytes, and no link is ever followed. */
final class FileTree {
    private static final int MAX_ENTRIES = 5000;
    private static final int BULKY = 1 << 20;
    private static final Set<PosixFilePermission> OWNER_ALL = PosixFilePermissions.fromString("rwx------");

    private FileTree() {}

    record Entry(Path path, PosixFileAttributes attributes) {}

    /** Asks for the permission bits, so that the answer is the same for root. */
    static boolean isUsable(Path directory) {
        try {
            PosixFileAttributes attributes = attributes(directory);
            return attributes.isDirectory() && attributes.permissions().containsAll(OWNER_ALL);
        } catch (IOException e) {
            return false;
        }
    }

    /** What is below the directory; the list ends once it is long enough to count as a flood. */
    static List<Entry> list(Path root) throws IOException {
        List<Entry> entries = new ArrayList<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            try (DirectoryStream<Path> children = Files.newDirectoryStream(pending.pop())) {
                for (Path child : children) {
                    Entry entry = new Entry(child, attributes(child));
                    entries.add(entry);
                    if (entries.size() > MAX_ENTRIES) {
                        return entries;
                    } else if (entry.attributes().isDirectory()) {
                        pending.push(child);
                    }
                }
            } catch (DirectoryIteratorException e) {
                throw new IOException(e);
            }
        }
        return entries;
    }

    /** No more than the listing showed, since an orphan process may still be writing. */
    static Bytes read(Entry file) throws IOException {
        try (InputStream in = Files.newInputStream(file.path(), NOFOLLOW_LINKS)) {
            return Bytes.of(in.readNBytes((int) file.attributes().size()));
        }
    }

    static boolean isFlood(List<Entry> entries) {
        long size = 0;
        for (Entry entry : entries) {
            size += isLargeToolingFile(entry) ? 0 : entry.attributes().size();
        }
        return entries.size() > MAX_ENTRIES || size > StopSwitch.MAX_OUTPUT_BYTES;
    }

    /** A core dump or a coverage file may be of any size. It is no flood, and is not read. */
    static boolean isLargeToolingFile(Entry entry) {
        return entry.attributes().size() > BULKY
                && ToolingFiles.includes(Bytes.utf8(String.valueOf(entry.path().getFileName())));
    }

    static void delete(Path path) throws IOException {
        try {
            PosixFileAttributes attributes = attributes(path);
            if (attributes.isDirectory()) {
                if (!attributes.permissions().containsAll(OWNER_ALL)) {
                    Files.setPosixFilePermissions(path, OWNER_ALL);
                }
                try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
                    for (Path child : children) {
                        delete(child);
                    }
                }
            }
            Files.delete(path);
        } catch (NoSuchFileException e) {
            // The sed removed it first.
        }
    }

    private static PosixFileAttributes attributes(Path path) throws IOException {
        return Files.readAttributes(path, PosixFileAttributes.class, NOFOLLOW_LINKS);
    }
}
