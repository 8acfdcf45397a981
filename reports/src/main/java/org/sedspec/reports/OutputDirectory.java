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

/**
 * The directory for reports. It may hold the user's files too, so ours are replaced atomically and no other is
 * touched.
 */
public final class OutputDirectory {
    private final Path directory;

    private OutputDirectory(Path directory) {
        this.directory = directory;
    }

    /** Creates the directory if need be and checks that it is writable, so that a long run does not fail at its end. */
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

    /** Writes each text under its name. No file is replaced until all are written, so a full disk changes nothing. */
    public void write(Map<String, String> texts) {
        Map<Path, Path> temporaries = new LinkedHashMap<>();
        Path target = directory;
        try {
            for (Map.Entry<String, String> text : texts.entrySet()) {
                target = directory.resolve(text.getKey());
                if (Files.isDirectory(target)) {
                    throw new IOException("a directory is in the way");
                }
                Path temporary = draftOf(text.getKey());
                temporaries.put(target, temporary);
                Files.write(temporary, text.getValue().getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
            }
            for (Map.Entry<Path, Path> temporary : temporaries.entrySet()) {
                target = temporary.getKey();
                Files.move(temporary.getValue(), target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            temporaries.values().forEach(temporary -> temporary.toFile().delete());
            throw BadInputException.cannot("write " + target, e);
        }
    }

    private Path draftOf(String name) {
        Path temporary = directory.resolve("." + name + "." + Long.toHexString(System.nanoTime()) + ".tmp");
        // Removes the temporary file if Ctrl-C comes between the write and the move.
        temporary.toFile().deleteOnExit();
        return temporary;
    }
}
