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
    /** A source, the indexes where it starts and ends, whether it is a file, and whether that lacks its last newline. */
    public record Piece(String name, int start, int end, boolean file, boolean incompleteFile) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final int[] characters;
    private int length;
    private int[] lineStarts = new int[16];
    private int lineCount = 1;

    // Many commands can share one long line, whose text is then made once.
    private int cachedLine = -1;
    private String cachedLineText = "";

    private ScriptText(int capacity) {
        characters = new int[capacity];
    }

    /**
     * Clauses option.script-order, option.expression-newline: a newline parts each -e from what follows it. With
     * {@code alwaysParted} one follows a file too, even if that has its own.
     */
    public static ScriptText joining(List<ScriptSource> sources, Encoding encoding, boolean alwaysParted) {
        int capacity = sources.size();
        for (ScriptSource source : sources) {
            capacity += source.size();
        }
        ScriptText joined = new ScriptText(capacity);
        boolean newlineDue = false;
        for (ScriptSource source : sources) {
            if (newlineDue) {
                joined.append("\n");
            }
            String text = encoding.decode(source.content());
            boolean file = source.kind() == ScriptSource.Kind.FILE;
            boolean incomplete = file && !text.isEmpty() && !text.endsWith("\n");
            int start = joined.length;
            joined.append(text);
            joined.pieces.add(new Piece(source.name(encoding), start, joined.length, file, incomplete));
            newlineDue = !file || incomplete || alwaysParted;
        }
        return joined;
    }

    /** A text that is in no source, and so has no positions. */
    static ScriptText of(String text) {
        ScriptText whole = new ScriptText(text.length());
        whole.append(text);
        return whole;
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
        Piece piece = pieces.get(pieceOf(index));
        return new Position(
                piece.name(), line - lineOf(piece.start()) + 1, index - lineStarts[line] + 1, cachedLineText);
    }

    /** The index of a position that {@link #position} gave. Of two pieces with one name, the first counts. */
    int index(Position position) {
        for (Piece piece : pieces) {
            if (piece.name().equals(position.source())) {
                return lineStarts[lineOf(piece.start()) + position.line() - 1] + position.column() - 1;
            }
        }
        return 0;
    }

    private int lineOf(int index) {
        int found = Arrays.binarySearch(lineStarts, 0, lineCount, index);
        return found >= 0 ? found : -found - 2;
    }

    private int endOfLine(int line) {
        return line + 1 < lineCount ? lineStarts[line + 1] - 1 : length;
    }

    /** Whether the index is that of the end of the text, or of the last character before another piece. */
    public boolean endsPiece(int index) {
        return index >= length || pieceOf(index) != pieceOf(index + 1);
    }

    /** The number, from 0, of the last piece that starts at or before the index. */
    public int pieceOf(int index) {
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
        return low;
    }
}
