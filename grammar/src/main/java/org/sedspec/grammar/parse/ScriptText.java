package org.sedspec.grammar.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.IntStream;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.source.ScriptSource;

/** The sources joined into one run of characters, and the way back from an index in it to a position. */
public final class ScriptText {
    /** A source, the index where it starts, and whether it is a file that lacks its last newline. */
    public record Piece(String name, int start, boolean incompleteFile) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final int[] characters;
    private int length;
    private int[] lineStarts = new int[16];
    private int lineCount = 1;

    // Many commands can share one long line, whose text is then made once.
    private int cachedLine = -1;
    private String cachedLineText = "";

    /** Clauses option.script-order, option.expression-newline: a newline parts each -e from what follows it. */
    public ScriptText(List<ScriptSource> sources, Encoding encoding) {
        int capacity = sources.size();
        for (ScriptSource source : sources) {
            capacity += source.size();
        }
        characters = new int[capacity];
        boolean newlineDue = false;
        for (ScriptSource source : sources) {
            if (newlineDue) {
                append("\n");
            }
            String text = encoding.decode(source.content());
            boolean file = source.kind() == ScriptSource.Kind.FILE;
            boolean incomplete = file && !text.isEmpty() && !text.endsWith("\n");
            pieces.add(new Piece(source.name(encoding), length, incomplete));
            append(text);
            newlineDue = !file || incomplete;
        }
    }

    private void append(String text) {
        int at = 0;
        while (at < text.length()) {
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            characters[length++] = character;
            if (character == '\n') {
                if (lineCount == lineStarts.length) {
                    lineStarts = Arrays.copyOf(lineStarts, 2 * lineCount);
                }
                lineStarts[lineCount++] = length;
            }
        }
    }

    public List<Piece> pieces() {
        return pieces;
    }

    public int length() {
        return length;
    }

    /** The character at the index, or {@link IntStream#EOF} outside the text. */
    public int at(int index) {
        return index >= 0 && index < length ? characters[index] : IntStream.EOF;
    }

    public boolean isBlank(int index) {
        return at(index) == ' ' || at(index) == '\t';
    }

    /** The first index from this one that is not a blank. */
    public int skipBlanks(int index) {
        int at = index;
        while (isBlank(at)) {
            at++;
        }
        return at;
    }

    public String slice(int start, int end) {
        return new String(characters, start, end - start);
    }

    public String restOfLine(int index) {
        return slice(index, endOfLine(lineOf(index)));
    }

    public Position position(int index) {
        int line = lineOf(index);
        if (line != cachedLine) {
            cachedLine = line;
            cachedLineText = slice(lineStarts[line], endOfLine(line));
        }
        Piece piece = pieceOf(index);
        return new Position(
                piece.name(), line - lineOf(piece.start()) + 1, index - lineStarts[line] + 1, cachedLineText);
    }

    private int lineOf(int index) {
        int found = Arrays.binarySearch(lineStarts, 0, lineCount, index);
        return found >= 0 ? found : -found - 2;
    }

    private int endOfLine(int line) {
        return line + 1 < lineCount ? lineStarts[line + 1] - 1 : length;
    }

    /** The last piece that starts at or before the index. */
    private Piece pieceOf(int index) {
        int low = 0;
        int high = pieces.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (pieces.get(middle).start() <= index) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return pieces.get(low);
    }
}
