package org.sedspec.lint.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.lint.command.SedLine.Piece;

/** The pieces of a script as the one text that the grammar sees, so that a position becomes an offset. */
public final class JoinedScript {
    private final List<Piece> pieces;
    private final List<ScriptSource> sources = new ArrayList<>();
    private final List<Integer> pieceStarts = new ArrayList<>();
    private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
    private final Map<String, Integer> firstLines = new HashMap<>();
    private final String text;

    public JoinedScript(List<Piece> pieces) {
        this.pieces = pieces;
        StringBuilder joined = new StringBuilder();
        int expressions = 0;
        for (Piece piece : pieces) {
            byte[] content = Encoding.UTF_8.encode(piece.text());
            ScriptSource source = switch (piece.kind()) {
                case OPERAND -> ScriptSource.operand(content);
                case EXPRESSION -> ScriptSource.expression(++expressions, content);
                case FILE -> ScriptSource.file(Encoding.UTF_8.encode(piece.file()), content);
            };
            sources.add(source);
            firstLines.putIfAbsent(source.name(Encoding.UTF_8), lineStarts.size() - 1);
            pieceStarts.add(joined.length());
            boolean whole = piece.kind() == ScriptSource.Kind.FILE
                    && (piece.text().isEmpty() || piece.text().endsWith("\n"));
            joined.append(piece.text()).append(whole ? "" : "\n");
            int from = pieceStarts.get(pieceStarts.size() - 1);
            for (int at = joined.indexOf("\n", from); at >= 0; at = joined.indexOf("\n", at + 1)) {
                lineStarts.add(at + 1);
            }
        }
        text = joined.toString();
    }

    public List<ScriptSource> sources() {
        return List.copyOf(sources);
    }

    /** Every line of it ends with a newline. */
    public String text() {
        return text;
    }

    /** The character at an offset, and a newline outside the text. */
    public char at(int offset) {
        return offset >= 0 && offset < text.length() ? text.charAt(offset) : '\n';
    }

    public int offset(Position position) {
        int line = firstLines.getOrDefault(position.source(), 0) + position.line() - 1;
        return text.offsetByCodePoints(lineStarts.get(line), position.column() - 1);
    }

    public Position position(int offset) {
        int piece = lastNotAfter(pieceStarts, offset);
        int line = lastNotAfter(lineStarts, offset);
        int start = lineStarts.get(line);
        return new Position(
                sources.get(piece).name(Encoding.UTF_8),
                line - lastNotAfter(lineStarts, pieceStarts.get(piece)) + 1,
                text.codePointCount(start, offset) + 1,
                text.substring(start, endOfLine(offset)));
    }

    private static int lastNotAfter(List<Integer> starts, int offset) {
        int found = Collections.binarySearch(starts, offset);
        int last = found >= 0 ? found : -found - 2;
        while (last + 1 < starts.size() && starts.get(last + 1) == offset) {
            last++;
        }
        return last;
    }

    private int endOfLine(int offset) {
        int newline = text.indexOf('\n', offset);
        return newline < 0 ? text.length() : newline;
    }

    /** The first offset from this one that is not a blank. */
    public int skipBlanks(int offset) {
        int at = offset;
        while (at(at) == ' ' || at(at) == '\t') {
            at++;
        }
        return at;
    }

    /** Whether it lies within one piece, as it must to be applied. */
    public boolean admits(Splice splice) {
        int piece = lastNotAfter(pieceStarts, splice.start());
        return splice.end() <= pieceStarts.get(piece) + pieces.get(piece).text().length();
    }

    /** The pieces after splices that do not overlap. */
    public List<Piece> with(Collection<Splice> splices) {
        List<Piece> changed = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            int index = i;
            int start = pieceStarts.get(i);
            Piece piece = pieces.get(i);
            List<Splice> own = splices.stream()
                    .filter(splice -> lastNotAfter(pieceStarts, splice.start()) == index)
                    .toList();
            changed.add(new Piece(
                    piece.kind(),
                    piece.file(),
                    spliced(start, start + piece.text().length(), own)));
        }
        return changed;
    }

    /** The lines that the splices touch, as they are afterwards. */
    public String preview(Collection<Splice> splices) {
        List<String> stretches = new ArrayList<>();
        List<Splice> sorted = splices.stream().sorted().toList();
        int first = 0;
        for (int i = 0; i < sorted.size(); i++) {
            int end = endOfLine(sorted.get(i).end());
            if (i + 1 == sorted.size() || sorted.get(i + 1).start() > end) {
                int start = lineStarts.get(
                        lastNotAfter(lineStarts, sorted.get(first).start()));
                stretches.add(spliced(start, end, sorted.subList(first, i + 1)));
                first = i + 1;
            }
        }
        return String.join("\n", stretches);
    }

    /** What lies between two offsets, after splices that lie there too. */
    public String spliced(int start, int end, Collection<Splice> splices) {
        StringBuilder result = new StringBuilder();
        int copied = start;
        for (Splice splice : splices.stream().sorted().toList()) {
            result.append(text, copied, splice.start()).append(splice.text());
            copied = splice.end();
        }
        return result.append(text, copied, end).toString();
    }
}
