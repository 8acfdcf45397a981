package org.sedspec.reference.cycle;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.sedspec.reference.io.Output;
import org.sedspec.reference.io.Space;

/** The {@code l} function. Clause list.multibyte: every byte of a multibyte character is shown by its number. */
final class Listing implements Action {
    /** Clause list.fold-width: with the mark that ends it, a line is at most 70 columns wide. */
    private static final int WIDTH = 69;

    private static final byte[] FOLD = {'\\', '\n'};
    private static final byte[] END = {'$', '\n'};

    private final State state;
    private final byte[][] shown = new byte[256][];

    Listing(State state) {
        this.state = state;
    }

    /** Clauses list.plain, list.folds, list.fold-mark: a fold never splits an escape, and {@code $} marks the end. */
    @Override
    public Next apply() {
        Output output = state.outputs.standardOutput();
        Space space = state.patternSpace;
        int column = 0;
        for (int at = space.start(); at < space.end(); at++) {
            byte[] form = show(space.bytes()[at] & 0xFF);
            if (column + form.length > WIDTH) {
                state.observer.folding();
                output.write(FOLD);
                column = 0;
            }
            output.write(form);
            column += form.length;
        }
        output.write(END);
        return Next.COMMAND;
    }

    private byte[] show(int value) {
        if (shown[value] == null) {
            shown[value] = state.settings.dialect().listing().show(value).getBytes(US_ASCII);
        }
        return shown[value];
    }
}
