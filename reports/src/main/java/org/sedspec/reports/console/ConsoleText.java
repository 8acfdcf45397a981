package org.sedspec.reports.console;

import java.util.List;
import org.sedspec.reports.text.Line;
import org.sedspec.reports.text.SafeText;

/**
 * Builds text for a terminal. All of it passes through {@link SafeText}, so the only escape sequences are our own
 * colours.
 */
final class ConsoleText {
    private static final int WIDTH = 100;

    private final StringBuilder text = new StringBuilder();
    private final boolean colour;

    /** The styles, by their parameters in an escape sequence. */
    enum Style {
        PLAIN(""),
        STRONG("1"),
        FAINT("2"),
        BAD("31"),
        GOOD("32"),
        STRONG_BAD("1;31"),
        STRONG_GOOD("1;32"),
        WARNING("33"),
        MARK("36");

        private final String code;

        Style(String code) {
            this.code = code;
        }
    }

    ConsoleText(boolean colour) {
        this.colour = colour;
    }

    ConsoleText add(String words) {
        return add(Style.PLAIN, words);
    }

    ConsoleText add(Style style, String words) {
        if (colour && style != Style.PLAIN) {
            text.append("\033[")
                    .append(style.code)
                    .append('m')
                    .append(SafeText.line(words))
                    .append("\033[0m");
        } else {
            text.append(SafeText.line(words));
        }
        return this;
    }

    ConsoleText add(Style style, Line line) {
        for (Line.Piece piece : line.pieces()) {
            add(piece.mark() ? Style.MARK : style, piece.text());
        }
        return this;
    }

    /** The words, then blanks up to the width, and always at least one. */
    ConsoleText column(Style style, String words, int width) {
        return add(style, words).add(" ".repeat(Math.max(1, width - words.length())));
    }

    /** Prose, filled to lines that each start with the indent. */
    void paragraph(String indent, Style style, String prose) {
        StringBuilder line = new StringBuilder();
        for (String word : List.of(prose.strip().split("[ \n]+", -1))) {
            if (!line.isEmpty() && indent.length() + line.length() + word.length() >= WIDTH) {
                add(indent).add(style, line.toString()).end();
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        add(indent).add(style, line.toString()).end();
    }

    /** Ends the line. */
    ConsoleText end() {
        text.append('\n');
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
