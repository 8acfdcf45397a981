package org.sedspec.grammar.source;

/**
 * A place in a script. Lines and columns count from 1 within one source, and a column is a character.
 *
 * @param source see {@link ScriptSource#name}
 * @param lineText the whole line, without its newline
 */
public record Position(String source, int line, int column, String lineText) {
    /** For trees that a program built. */
    public static final Position NONE = new Position("script", 1, 1, "");

    private static final int CONTEXT = 60;

    /** As in {@code -e #2:1:7}. */
    @Override
    public String toString() {
        return source + ":" + line + ":" + column;
    }

    /** Two indented lines, each with its newline: the script's line, cut short if long, and a caret at the column. */
    public String excerpt() {
        int[] characters = lineText.codePoints().toArray();
        int from = Math.max(0, column - 1 - CONTEXT);
        int to = Math.min(characters.length, column + CONTEXT);
        StringBuilder shown = new StringBuilder(from > 0 ? "  ..." : "  ");
        StringBuilder caret = new StringBuilder(" ".repeat(shown.length()));
        for (int at = from; at < to; at++) {
            boolean tab = characters[at] == '\t';
            boolean control = characters[at] < ' ' || characters[at] == 0x7F;
            shown.appendCodePoint(control && !tab ? '?' : characters[at]);
            if (at < column - 1) {
                caret.append(tab ? '\t' : ' ');
            }
        }
        return shown + (to < characters.length ? "...\n" : "\n") + caret + "^\n";
    }
}
