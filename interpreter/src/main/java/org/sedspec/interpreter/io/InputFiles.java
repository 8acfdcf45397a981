package org.sedspec.interpreter.io;

import java.io.IOException;

/** How an {@link Input} opens its operands. A dialect supplies its own to edit in place, or to follow links. */
public interface InputFiles {
    /** Called when the previous file has been read to its end. */
    LineReader open(String operand) throws IOException;

    /**
     * A file was opened, but a read failed. Throwing a {@link Failure} ends the run; otherwise the rest of the file is
     * skipped with a diagnostic.
     *
     * @param lookingAhead whether the read only served to find out if a later file has a line
     */
    default void readFailed(String name, IOException error, boolean lookingAhead) {}

    /** The diagnostic for a file that is skipped. */
    default String unreadable(String name, String reason) {
        return "cannot read " + name + ": " + reason;
    }

    /** Whether no later file has a line. To find out, the input goes on to those files. */
    default boolean isExhausted(Input input) {
        return input.findsNoLineAhead();
    }
}
