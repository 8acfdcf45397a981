package org.sedspec.interpreter.platform;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * New contents in a temporary file beside the old one. At every moment the file's name leads to whole contents, old or
 * new, so neither a full disk nor a kill can lose them; a kill can leave the temporary file behind.
 */
final class DiskRewrite implements Platform.Rewrite {
    private final Disk disk;
    private final Path file;
    private final Path temporary;
    private final OutputStream stream;

    DiskRewrite(Disk disk, Path file) throws IOException {
        this.disk = disk;
        this.file = file;
        this.temporary = unusedName(file);
        FileAttribute<?> ownerOnly = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));
        this.stream = Channels.newOutputStream(Files.newByteChannel(
                temporary, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), ownerOnly));
    }

    @Override
    public OutputStream stream() {
        return stream;
    }

    /** A second link, or failing that a copy, leaves the original under its own name, where a rename would not. */
    @Override
    public void keepOriginalAs(byte[] backupName) throws IOException {
        Path backup = disk.resolve(backupName);
        Path second = unusedName(backup);
        try {
            try {
                Files.createLink(second, file);
            } catch (IOException cannotLink) {
                Files.copy(file, second, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
            }
            Files.move(second, backup, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(second);
        }
    }

    /** The owner comes before the mode, since a change of owner clears the set-id bits. */
    @Override
    public void commit() throws IOException {
        for (String attribute : List.of("unix:uid", "unix:gid", "unix:mode")) {
            try {
                Files.setAttribute(temporary, attribute, Files.getAttribute(file, attribute));
            } catch (IOException notOurs) {
                // Only a privileged user may give a file away, and some file systems have neither owners nor modes.
            }
        }
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void abandon() {
        try (stream) {
            Files.deleteIfExists(temporary);
        } catch (IOException leftBehind) {
            // The run is ending for another reason, which is the one to report.
        }
    }

    private static Path unusedName(Path neighbour) {
        return neighbour.resolveSibling(
                "sed" + Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), Character.MAX_RADIX));
    }
}
