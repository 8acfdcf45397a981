package org.sedspec.interpreter.gnu;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.Input;
import org.sedspec.interpreter.io.LineReader;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Sources;
import org.sedspec.interpreter.io.SystemErrors;

/** The lines to edit, which -s keeps apart by file and -i writes back. */
final class GnuInput extends Input {
    private static final int MOST_LINKS = 40;

    private final Sources sources;
    private final boolean separate;
    private final boolean followsLinks;
    private final @Nullable InPlace inPlace;
    private final List<Runnable> atEachFile = new ArrayList<>();
    private String fileName = "-";
    private boolean lookingAhead;

    GnuInput(List<String> operands, Sources sources, Outputs outputs, GnuOptions options, @Nullable InPlace inPlace) {
        super(operands, sources, outputs, false);
        this.sources = sources;
        this.separate = options.separate();
        this.followsLinks = options.has("--follow-symlinks");
        this.inPlace = inPlace;
    }

    boolean isSeparate() {
        return separate;
    }

    /** Has this done as each file starts, if the files are separate. */
    void atEachFile(Runnable reset) {
        atEachFile.add(reset);
    }

    /** Clause gnu.file-name.basic: the last file that was come to, and {@code -} for standard input. */
    String fileName() {
        return fileName;
    }

    /** Clause gnu.separate.basic: each file has a count of its own. */
    @Override
    public long lineNumber() {
        return separate ? lineInFile() : super.lineNumber();
    }

    /** Clause gnu.separate.basic: each file has a last line of its own. */
    @Override
    public boolean atLastLine() {
        if (hasLineInFile()) {
            return false;
        }
        lookingAhead = true;
        boolean last = separate || !hasNextLine();
        lookingAhead = false;
        return last;
    }

    @Override
    protected LineReader open(String operand) throws IOException {
        if (inPlace != null) {
            inPlace.finish();
        }
        boolean standardInput = inPlace == null && operand.equals("-");
        fileName = followsLinks && !standardInput ? destination(operand) : operand;
        if (separate) {
            atEachFile.forEach(Runnable::run);
        }
        return inPlace == null ? sources.openArgument(operand) : openInPlace(inPlace);
    }

    private LineReader openInPlace(InPlace edit) throws IOException {
        edit.admit(fileName);
        LineReader reader = sources.openFile(fileName);
        try {
            edit.begin(fileName);
        } catch (Failure failure) {
            reader.close();
            throw failure;
        }
        return reader;
    }

    /** Clause gnu.status.basic: a read that fails ends the run, unless it only looked for a later line. */
    @Override
    protected void readFailed(IOException error) {
        if (!lookingAhead) {
            throw new Failure(ExitStatus.CANNOT_CONTINUE, "cannot read " + name() + ": " + SystemErrors.reason(error));
        }
        super.readFailed(error);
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
