package org.sedspec.conformance.trial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.sedspec.conformance.subject.ByteNames;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Trial;
import org.sedspec.reports.results.Ending;

/** The directory that a sed runs in: set as a trial says, and looked at afterwards. */
final class TrialDirectory {
    private static final int OWNER_READ_BIT = 0b100_000_000;

    private TrialDirectory() {}

    static void set(Trial trial, Path directory) throws IOException {
        Files.createDirectories(Objects.requireNonNull(directory.getParent()));
        Files.createDirectory(directory);
        for (Bytes name : trial.directories()) {
            Files.createDirectories(ByteNames.resolve(directory, name));
        }
        for (Trial.GivenFile file : trial.files()) {
            Files.write(place(directory, file.name()), file.content().toArray());
        }
        for (Circumstances.Link link : trial.circumstances().links()) {
            if (link.symbolic()) {
                Files.createSymbolicLink(place(directory, link.name()), ByteNames.path(link.target()));
            } else {
                Files.createLink(place(directory, link.name()), place(directory, link.target()));
            }
        }
        for (Map.Entry<Bytes, Integer> mode : trial.circumstances().modes().entrySet()) {
            Set<PosixFilePermission> permissions = EnumSet.allOf(PosixFilePermission.class);
            permissions.removeIf(permission -> (mode.getValue() & bit(permission)) == 0);
            Files.setPosixFilePermissions(place(directory, mode.getKey()), permissions);
        }
    }

    /** The path of a name, with the directories above it made. */
    private static Path place(Path directory, Bytes name) throws IOException {
        Path path = ByteNames.resolve(directory, name);
        if (!directory.equals(path.getParent())) {
            Files.createDirectories(Objects.requireNonNull(path.getParent()));
        }
        return path;
    }

    static Observation look(Path directory, Reply reply, boolean untranslated) {
        Metadata metadata = new Metadata(new HashMap<>(), new HashMap<>(), new HashMap<>());
        Observation seen = new Observation(reply, new TreeMap<>(), new TreeSet<>(), untranslated, metadata);
        if (!FileTree.isUsable(directory)) {
            return seen.with(reply.endedBy(Ending.Kind.DAMAGED_DIRECTORY));
        }
        try {
            List<FileTree.Entry> entries = FileTree.list(directory);
            if (FileTree.isFlood(entries)) {
                return seen.with(reply.endedBy(Ending.Kind.FLOODED));
            }
            for (FileTree.Entry entry : entries) {
                note(ByteNames.nameBelow(directory, entry.path()), entry, seen);
            }
            return seen;
        } catch (IOException e) {
            return seen.with(reply.endedBy(Ending.Kind.DAMAGED_DIRECTORY));
        }
    }

    private static void note(Bytes name, FileTree.Entry entry, Observation seen) throws IOException {
        if (entry.attributes().isRegularFile() && !FileTree.isLargeToolingFile(entry)) {
            seen.files().put(name, FileTree.read(entry));
            int mode = entry.attributes().permissions().stream()
                    .mapToInt(TrialDirectory::bit)
                    .sum();
            seen.metadata().modes().put(name, mode);
            seen.metadata()
                    .identities()
                    .put(name, String.valueOf(entry.attributes().fileKey()));
        } else {
            seen.others().add(name);
        }
        if (entry.attributes().isSymbolicLink()) {
            seen.metadata().targets().put(name, ByteNames.of(Files.readSymbolicLink(entry.path())));
        }
    }

    @SuppressWarnings("EnumOrdinal") // The constants stand in the order of the bits, from the highest.
    private static int bit(PosixFilePermission permission) {
        return OWNER_READ_BIT >> permission.ordinal();
    }
}
