package org.sedspec.conformance.trial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sedspec.conformance.subject.ByteNames;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Trial;

/**
 * Finds out whether this host can hold a scenario's files, by trying its unusual names in the scratch space. A Mac's
 * file system takes only UTF-8 and ignores case, and a BSD's pathnames end at 1,024 bytes.
 */
record FileSystemProbe(Workspace workspace) {
    /** No system that can run the suite has trouble with an ASCII name of this length. */
    private static final int USUAL_LENGTH = 100;

    private interface Attempt {
        boolean worksIn(Path directory) throws IOException;
    }

    /** Why the scenario must be skipped, if it must. */
    Optional<String> obstacle(Trial trial, List<Outcome> outcomes) {
        NavigableSet<Bytes> names = FileNames.of(trial, outcomes);
        return missingDevice(trial)
                .or(() -> names.stream()
                        .filter(name -> !isUsual(name) && mustExist(name, trial, outcomes) && !keeps(List.of(name)))
                        .findFirst()
                        .map(name -> "this host's file system does not keep a name " + whatIsUnusual(name)))
                .or(() -> FileNames.alike(names).stream()
                        .filter(group -> !keeps(group) && group.stream().allMatch(name -> keeps(List.of(name))))
                        .findFirst()
                        .map(group -> "this host's file system takes names that differ only in case,"
                                + " or in how a letter is composed, for the same"))
                .or(() -> trial.circumstances().links().stream()
                        .filter(link -> link.symbolic() && !isUsual(link.target()) && !keepsTarget(link))
                        .findFirst()
                        .map(link -> "this host's file system does not keep a link to a name "
                                + whatIsUnusual(link.target())));
    }

    private static Optional<String> missingDevice(Trial trial) {
        return Stream.of(
                        trial.call().arguments().stream(),
                        trial.translation().stream().flatMap(call -> call.arguments().stream()),
                        trial.files().stream().map(Trial.GivenFile::content),
                        trial.circumstances().links().stream().map(Circumstances.Link::target))
                .flatMap(texts -> texts)
                .flatMap(FileNames::devicesIn)
                .filter(device -> !Files.exists(Path.of(device), LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .map(device -> "this host has no " + device);
    }

    /** A name that must only be absent may well be one that no system can hold. */
    private static boolean mustExist(Bytes name, Trial trial, List<Outcome> outcomes) {
        return FileNames.of(trial, List.of()).contains(name)
                || outcomes.stream()
                        .flatMap(outcome -> outcome.expectations().stream())
                        .anyMatch(each -> each.file().equals(name) && each.check() != Expectation.Check.FILE_IS_ABSENT);
    }

    private static boolean isUsual(Bytes name) {
        return name.length() <= USUAL_LENGTH && name.isAscii();
    }

    private static String whatIsUnusual(Bytes name) {
        if (!Bytes.utf8(name.asUtf8()).equals(name)) {
            return "that is not UTF-8";
        }
        return name.length() > USUAL_LENGTH ? "of " + name.length() + " bytes" : "beyond ASCII";
    }

    /** Whether each name gets a file of its own, and is listed with the same bytes. */
    private boolean keeps(List<Bytes> names) {
        return works(directory -> {
            for (Bytes name : names) {
                Path file = ByteNames.resolve(directory, name);
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                Files.createFile(file);
            }
            return FileTree.list(directory).stream()
                    .map(entry -> ByteNames.nameBelow(directory, entry.path()))
                    .toList()
                    .containsAll(names);
        });
    }

    private boolean keepsTarget(Circumstances.Link link) {
        Path target = ByteNames.path(link.target());
        return works(directory -> Files.readSymbolicLink(Files.createSymbolicLink(directory.resolve("link"), target))
                .equals(target));
    }

    private boolean works(Attempt attempt) {
        try (Workspace.Slot slot = workspace.newSlot()) {
            return attempt.worksIn(Files.createDirectories(slot.directory()));
        } catch (IOException refused) {
            workspace.checkOpen();
            workspace.checkRoom();
            return false;
        }
    }
}
