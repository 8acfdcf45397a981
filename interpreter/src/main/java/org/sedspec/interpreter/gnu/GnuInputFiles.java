package org.sedspec.interpreter.gnu;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.InPlace;
import org.sedspec.interpreter.io.InputFiles;
import org.sedspec.interpreter.io.LineReader;
import org.sedspec.interpreter.io.Sources;
import org.sedspec.interpreter.io.SystemErrors;

/** Opens the input files as GNU sed does: through links with --follow-symlinks, and for editing in place with -i. */
final class GnuInputFiles implements InputFiles {
    private static final int MOST_LINKS = 40;

    private final Sources sources;
    private final boolean followsLinks;
    private final @Nullable InPlace inPlace;
    private String fileName = "-";

    GnuInputFiles(Sources sources, boolean followsLinks, @Nullable InPlace inPlace) {
        this.sources = sources;
        this.followsLinks = followsLinks;
        this.inPlace = inPlace;
    }

    /** Clause gnu.file-name.basic: the file that was reached last, and {@code -} for standard input. */
    String fileName() {
        return fileName;
    }

    @Override
    public LineReader open(String operand) throws IOException {
        if (inPlace != null) {
            inPlace.finish();
        }
        boolean standardInput = inPlace == null && operand.equals("-");
        fileName = followsLinks && !standardInput ? destination(operand) : operand;
        return inPlace == null ? sources.openArgument(operand) : inPlace.open(fileName);
    }

    /** Clause gnu.status.basic: a read that fails ends the run, unless it only looked for a later line. */
    @Override
    public void readFailed(String name, IOException error, boolean lookingAhead) {
        if (!lookingAhead) {
            throw new Failure(ExitStatus.CANNOT_CONTINUE, "cannot read " + name + ": " + SystemErrors.reason(error));
        }
    }

    /** Clause gnu.follow-symlinks.basic: a link's target is taken from the link's own directory, until one is no link. */
    private String destination(String operand) {
        Directory directory = sources.directory();
        String file = operand;
        try {
            for (int links = 0; links < MOST_LINKS; links++) {
                Optional<byte[]> link =
                        directory.platform().linkTarget(directory.encoding().encode(file));
                if (link.isEmpty()) {
                    return file;
                }
                String target = directory.encoding().decode(link.get());
                file = target.startsWith("/") ? target : file.substring(0, file.lastIndexOf('/') + 1) + target;
            }
            throw new IOException("Too many levels of symbolic links");
        } catch (IOException error) {
            throw new Failure(ExitStatus.CANNOT_CONTINUE, "cannot follow " + file + ": " + SystemErrors.reason(error));
        }
    }
}
