package org.sedspec.interpreter.macos;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.InPlace;
import org.sedspec.interpreter.io.Input;
import org.sedspec.interpreter.io.InputFiles;
import org.sedspec.interpreter.io.LineReader;
import org.sedspec.interpreter.io.Sources;
import org.sedspec.interpreter.platform.Platform;

/** Opens the input files as macOS does: {@code -} is a file like any other, and a directory has no lines. */
final class MacosInputFiles implements InputFiles {
    private final Sources sources;
    private final @Nullable InPlace inPlace;
    private boolean dropsLines;

    MacosInputFiles(Sources sources, @Nullable InPlace inPlace) {
        this.sources = sources;
        this.inPlace = inPlace;
    }

    @Override
    public LineReader open(String operand) throws IOException {
        Platform.Kind kind = sources.directory().kind(operand);
        if (inPlace == null) {
            return kind == Platform.Kind.DIRECTORY ? sources.nothing() : sources.open(operand);
        }
        inPlace.finish();
        if (kind == Platform.Kind.MISSING) {
            throw MacosDiagnostics.failure(operand + ": No such file or directory");
        }
        if (kind != Platform.Kind.REGULAR || isLink(operand)) {
            throw MacosDiagnostics.failure(operand + ": in-place editing only works for regular files");
        }
        LineReader lines = inPlace.open(operand);
        if (dropsLines) {
            lines.close();
            return sources.nothing();
        }
        return lines;
    }

    /** From now on, a file that is edited in place is opened but has no lines, which empties it. */
    void dropAllLines() {
        dropsLines = true;
    }

    @Override
    public String unreadable(String name, String reason) {
        return name + ": " + reason;
    }

    private boolean isLink(String file) throws IOException {
        Directory directory = sources.directory();
        return directory
                .platform()
                .linkTarget(directory.encoding().encode(file))
                .isPresent();
    }

    /** Looking ahead must not start on a file, since under -I that would send the present line there. */
    @Override
    public boolean isExhausted(Input input) {
        for (String operand : input.unopened()) {
            if (sources.directory().kind(operand) == Platform.Kind.SPECIAL || operand.equals("/dev/stdin")) {
                // What is read from a pipe cannot be read again.
                return inPlace == null && InputFiles.super.isExhausted(input);
            }
            if (hasLine(operand)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasLine(String file) {
        try (LineReader reader = sources.openFile(file)) {
            return reader.hasLine();
        } catch (IOException reportedWhenReached) {
            return false;
        }
    }
}
