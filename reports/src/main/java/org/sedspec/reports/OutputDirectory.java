package org.sedspec.reports;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sedspec.features.BadInputException;

/** A directory that the user may share with us: files arrive in it whole, and nothing else in it is touched. */
public final class OutputDirectory {
    private final Path directory;

    private OutputDirectory(Path directory) {
        this.directory = directory;
    }

    /** Creates the directory if need be and tries a file in it, so that a long run does not end in a refusal. */
    public static OutputDirectory open(Path directory) {
        OutputDirectory opened = new OutputDirectory(directory);
        try {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            Files.delete(Files.createFile(opened.draftOf("probe")));
        } catch (IOException e) {
            throw BadInputException.cannot("write to " + directory, e);
        }
        return opened;
    }

    /** Writes each text under its name. No file is replaced until all are on the disk, so a full one changes none. */
    public void write(Map<String, String> texts) {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        Path target = directory;
        try {
            for (Map.Entry<String, String> text : texts.entrySet()) {
                target = directory.resolve(text.getKey());
                if (Files.isDirectory(target)) {
                    throw new IOException("a directory is in the way");
                }
                Path draft = draftOf(text.getKey());
                drafts.put(target, draft);
                Files.write(draft, text.getValue().getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                target = draft.getKey();
                Files.move(draft.getValue(), target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            drafts.values().forEach(draft -> draft.toFile().delete());
            throw BadInputException.cannot("write " + target, e);
        }
    }

    private Path draftOf(String name) {
        Path draft = directory.resolve("." + name + "." + Long.toHexString(System.nanoTime()) + ".tmp");
        // Covers Ctrl-C between the write and the move.
        draft.toFile().deleteOnExit();
        return draft;
    }
}
