package org.sedspec.interpreter.macos;

import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.interpreter.cycle.Action;
import org.sedspec.interpreter.cycle.Listing;
import org.sedspec.interpreter.cycle.ListingStyle;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.State;
import org.sedspec.interpreter.regex.CharacterTypes;

/**
 * The {@code l} function. A printable character stands for itself, a backslash too. So does an invalid byte
 * that prints in Latin-1, and an embedded newline is shown as the end of a line.
 */
final class MacosListing implements Action {
    /** The width where COLUMNS does not count and the output is not a terminal. */
    private static final int USUAL_WIDTH = 60;

    private static final byte[] FOLD = {'\\', '\n'};
    private static final byte[] END = {'$', '\n'};

    private final State state;
    private final Encoding encoding;
    private final int width;
    private int column;

    /** {@code columns} is the value of COLUMNS, or empty. */
    MacosListing(State state, String columns) {
        this.state = state;
        this.encoding = state.settings().encoding();
        this.width = columns.isEmpty() ? USUAL_WIDTH : Listing.leadingNumber(columns);
    }

    @Override
    public Next apply() {
        column = 0;
        String text = encoding.decode(state.patternSpace().toByteArray());
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            show(text.codePointAt(at));
        }
        endLine();
        return Next.COMMAND;
    }

    private void show(int character) {
        byte[] bytes = encoding.encode(character);
        if (character == '\n') {
            endLine();
        } else if (CharacterTypes.isIn(
                BracketItem.CharacterClass.PRINT,
                Encoding.isInvalidByte(character) ? bytes[0] & 0xFF : character,
                encoding)) {
            write(bytes, columnsOf(character));
        } else {
            StringBuilder escapes = new StringBuilder();
            for (byte value : bytes) {
                escapes.append(ListingStyle.POSIX.show(value & 0xFF));
            }
            write(encoding.encode(escapes.toString()), escapes.length());
        }
    }

    private void endLine() {
        write(END, 1);
        column = 0;
    }

    private void write(byte[] form, int columns) {
        if (column + columns >= width) {
            state.observer().folding();
            state.output().write(FOLD);
            column = 0;
        }
        state.output().write(form);
        column += columns;
    }

    /** A combining mark takes no column, and the characters of the main East Asian and emoji blocks take two. */
    private static int columnsOf(int character) {
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean wide = (character >= 0x2E80 && character <= 0xA4CF)
                || (character >= 0xAC00 && character <= 0xD7A3)
                || (character >= 0xF900 && character <= 0xFAFF)
                || (character >= 0xFF01 && character <= 0xFF60)
                || (character >= 0x1F300 && character <= 0x1FAFF)
                || (character >= 0x20000 && character <= 0x3FFFD);
        return wide ? 2 : 1;
    }
}
