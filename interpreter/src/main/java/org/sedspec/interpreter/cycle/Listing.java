package org.sedspec.interpreter.cycle;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.sedspec.interpreter.io.Output;
import org.sedspec.interpreter.io.Space;

/** The {@code l} function. Clause list.multibyte: every byte of a multibyte character is shown by its number. */
public final class Listing implements Action {
    /** Clause list.fold-width: with the mark that ends it, a line is at most 70 columns wide. */
    public static final int USUAL_WIDTH = 70;

    private final State state;
    private final ListingStyle style;
    private final int width;
    private final byte[] fold;
    private final byte[] end;
    private final byte[][] shown = new byte[256][];

    /** With a width of 0, no line is folded. */
    public Listing(State state, ListingStyle style, int width) {
        this.style = style;
        this.state = state;
        this.width = width;
        this.fold = new byte[] {'\\', state.settings.newline()};
        this.end = new byte[] {'$', state.settings.newline()};
    }

    /** Clauses list.plain, list.folds, list.fold-mark: a fold never splits an escape, and {@code $} marks the end. */
    @Override
    public Next apply() {
        Output output = state.output;
        Space space = state.patternSpace;
        int column = 0;
        for (int at = space.start(); at < space.end(); at++) {
            byte[] form = show(space.bytes()[at] & 0xFF);
            if (width > 0 && column + form.length >= width) {
                state.observer.folding();
                output.write(fold);
                column = 0;
            }
            output.write(form);
            column += form.length;
        }
        output.write(end);
        return Next.COMMAND;
    }

    private byte[] show(int value) {
        if (shown[value] == null) {
            shown[value] = style.show(value).getBytes(US_ASCII);
        }
        return shown[value];
    }

    /** Reads a width from an option or a variable: the digits that it starts with, or 0 if there are none. */
    public static int leadingNumber(String text) {
        String number = text.trim();
        long value = 0;
        for (int at = number.startsWith("+") ? 1 : 0;
                at < number.length() && number.charAt(at) >= '0' && number.charAt(at) <= '9';
                at++) {
            value = Math.min(10 * value + number.charAt(at) - '0', Integer.MAX_VALUE);
        }
        return (int) value;
    }
}
