package org.sedspec.interpreter.platform;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;

/**
 * All that a run asks of the system, apart from its standard streams. A name is the bytes of a pathname. {@link Disk} is
 * the real system; one that has only plain files, as in a browser, needs no more than the methods without a default.
 */
public interface Platform {
    /** What a name leads to, through any symbolic links. */
    enum Kind {
        MISSING,
        REGULAR,
        DIRECTORY,
        SPECIAL
    }

    /** New contents for a file, which is untouched until they are whole. */
    interface Rewrite {
        OutputStream stream();

        /** Gives the file as it still is a second name, in place of any file that has that name. */
        void keepOriginalAs(byte[] backup) throws IOException;

        /** After the stream is closed, makes the new contents the file's in one step. */
        void commit() throws IOException;

        /** Drops the new contents, unless they are committed. */
        void abandon();
    }

    InputStream open(byte[] name) throws IOException;

    /** Creates the file, or empties it. */
    OutputStream create(byte[] name) throws IOException;

    Kind kind(byte[] name);

    /** A value that is equal for all names of one file; empty if there is no such file. */
    Optional<Object> identity(byte[] name);

    Rewrite rewrite(byte[] name) throws IOException;

    default boolean isReadable(byte[] name) {
        return kind(name) != Kind.MISSING;
    }

    /** What the symbolic link holds; empty if the name is not that of a link. */
    default Optional<byte[]> linkTarget(byte[] name) throws IOException {
        return Optional.empty();
    }

    /** The shell that runs the commands of {@code e}, if the run may start any. */
    default Optional<CommandRunner> commands() {
        return Optional.empty();
    }

    /** Whether a write that failed for this reason ends the run without a word, as SIGPIPE does. */
    default boolean endsInSilence(String reason) {
        return false;
    }

    /** The version of this program, which only its packaging knows. */
    default String version() {
        return "unpackaged";
    }
}
