package org.sedspec.scan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sedspec.scan.text.SourceFile;

/**
 * The sed commands of one file, in order.
 *
 * @param problem why the file, or a part of it, could not be read
 */
public record ScannedFile(SourceFile source, List<SedCommand> commands, Optional<String> problem) {
    static ScannedFile unread(Path path, String problem) {
        return new ScannedFile(SourceFile.of(path, new byte[0]), List.of(), Optional.of(problem));
    }
}
