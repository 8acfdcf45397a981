package org.sedspec.interpreter.io;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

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

    /**
     * Whether any of these files has a line, if that can be told without going on to them. By default it cannot, and
     * the input looks for itself.
     */
    default Optional<Boolean> anyHasLine(List<String> operands) {
        return Optional.empty();
    }
}
