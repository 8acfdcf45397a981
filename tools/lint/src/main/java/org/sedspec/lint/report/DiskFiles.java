package org.sedspec.lint.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.sedspec.features.BadInputException;
import org.sedspec.grammar.Limits;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.lint.ScriptFiles;

/** Script files on the disk, by names that are relative to a directory. */
public record DiskFiles(Path directory) implements ScriptFiles {
    /** No more is read than it takes for the grammar to refuse a script as too large. */
    @Override
    public String read(String name) {
        try (InputStream file = Files.newInputStream(directory.resolve(name))) {
            return Encoding.UTF_8.decode(file.readNBytes(Limits.SCRIPT_BYTES + 1));
        } catch (IOException e) {
            throw BadInputException.cannot("read the script file " + name, e);
        } catch (InvalidPathException e) {
            throw new BadInputException("cannot read the script file " + name + ": its name is not UTF-8");
        }
    }

    @Override
    public boolean exists(String name) {
        try {
            return Files.exists(directory.resolve(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
