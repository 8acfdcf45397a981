package org.sedspec.interpreter.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sedspec.interpreter.platform.Platform;

/** In-place editing: the output for each file goes to new contents, which replace the file when it is done. */
public final class InPlace implements AutoCloseable {
    private final Sources sources;
    private final Directory directory;
    private final UnaryOperator<String> backupName;
    private final Output output;
    private Platform.@Nullable Rewrite rewrite;
    private String name = "";

    /** {@code backupName} gives the name of a file's backup, or the file's own name if none is to be kept. */
    public InPlace(Sources sources, UnaryOperator<String> backupName) {
        this.sources = sources;
        this.directory = sources.directory();
        this.backupName = backupName;
        this.output = new Output(name, new ByteArrayOutputStream(), directory.platform());
    }

    /** Leads to the new contents of whichever file was opened last. */
    public Output output() {
        return output;
    }

    /** Starts on a file, after {@link #finish} for the one before. Its kind is checked first: a FIFO could block. */
    public LineReader open(String file) throws IOException {
        Platform.Kind kind = directory.kind(file);
        if (kind == Platform.Kind.DIRECTORY || kind == Platform.Kind.SPECIAL) {
            throw new Failure(ExitStatus.CANNOT_CONTINUE, "cannot edit " + file + ": not a regular file");
        }
        LineReader reader = sources.openFile(file);
        name = file;
        try {
            rewrite = directory.platform().rewrite(directory.encoding().encode(file));
            output.reopen("the new contents of " + file + ", which is unchanged", rewrite.stream());
        } catch (IOException error) {
            reader.close();
            throw failure("cannot create a temporary file beside " + file, error);
        }
        return reader;
    }

    /** Replaces the file that was opened, if one was. Any failure leaves it as it was. */
    public void finish() {
        Platform.Rewrite finished = rewrite;
        if (finished == null) {
            return;
        }
        output.close();
        keepBackup(finished);
        try {
            finished.commit();
        } catch (IOException error) {
            throw failure("cannot replace " + name, error);
        }
        rewrite = null;
    }

    private void keepBackup(Platform.Rewrite finished) {
        String backup = backupName.apply(name);
        try {
            if (!backup.equals(name)) {
                finished.keepOriginalAs(directory.encoding().encode(backup));
            }
        } catch (IOException error) {
            throw failure("cannot keep " + name + " as " + backup, error);
        }
    }

    /** Drops the new contents of a file that was not finished. */
    @Override
    public void close() {
        if (rewrite != null) {
            rewrite.abandon();
        }
    }

    private static Failure failure(String what, IOException error) {
        return new Failure(ExitStatus.CANNOT_CONTINUE, what + ": " + SystemErrors.reason(error));
    }
}
