package org.sedspec.interpreter.io;

/** How an {@link Output} ends a line that was read without a newline. */
public interface IncompleteLines {
    /** Clause input.incomplete-line: the newline is held back until more is written. */
    IncompleteLines HELD_BACK = new IncompleteLines() {
        @Override
        public void end(Output output) {
            output.holdNewlineBack();
        }
    };

    void end(Output output);
}
