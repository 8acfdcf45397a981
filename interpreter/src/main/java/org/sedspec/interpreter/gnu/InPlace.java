package org.sedspec.interpreter.gnu;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.Output;
import org.sedspec.interpreter.io.SystemErrors;
import org.sedspec.interpreter.platform.Platform;

/** Clause gnu.in-place.basic: the output for each file goes to new contents, which replace it when it is done. */
final class InPlace implements AutoCloseable {
    private final Directory directory;
    private final String suffix;
    private final Output output;
    private Platform.@Nullable Rewrite rewrite;
    private String name = "";

    InPlace(Directory directory, String suffix) {
        this.directory = directory;
        this.suffix = suffix;
        this.output = new Output(name, new ByteArrayOutputStream(), directory.platform());
    }

    Output output() {
        return output;
    }

    /** Comes before the file is opened, which for a FIFO could take for ever. */
    void admit(String file) {
        Platform.Kind kind = directory.kind(file);
        if (kind == Platform.Kind.DIRECTORY || kind == Platform.Kind.SPECIAL) {
            throw new Failure(ExitStatus.CANNOT_CONTINUE, "cannot edit " + file + ": not a regular file");
        }
    }

    void begin(String file) {
        name = file;
        try {
            rewrite = directory.platform().rewrite(directory.encoding().encode(file));
            output.reopen("the new contents of " + file + ", which is unchanged", rewrite.stream());
        } catch (IOException error) {
            throw failure("cannot create a temporary file beside " + file, error);
        }
    }

    /** Replaces the file that was begun, if one was. Any failure leaves it as it was. */
    void finish() {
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

    /** Each asterisk in the suffix is the file's name as it was given; with none, the suffix follows that name. */
    private void keepBackup(Platform.Rewrite finished) {
        String backup = suffix.contains("*") ? suffix.replace("*", name) : name + suffix;
        try {
            if (!backup.equals(name)) {
                finished.keepOriginalAs(directory.encoding().encode(backup));
            }
        } catch (IOException error) {
            throw failure("cannot keep " + name + " as " + backup, error);
        }
    }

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
