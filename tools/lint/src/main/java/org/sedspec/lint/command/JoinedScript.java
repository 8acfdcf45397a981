package org.sedspec.lint.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.lint.command.SedLine.Piece;

/** The pieces of a script as the one text that the grammar read, and what edits of that text make of them. */
public final class JoinedScript {
    /** A preview shows no more of a line than this on either side of a change. */
    private static final int PREVIEW_CONTEXT = 200;

    private final List<Piece> pieces;
    private final List<Integer> pieceStarts;
    private final String text;

    public JoinedScript(List<Piece> pieces, Outline outline) {
        this.pieces = pieces;
        this.pieceStarts = outline.sourceStarts();
        this.text = outline.text();
    }

    public String text() {
        return text;
    }

    /** The character at an offset, and a newline outside the text. */
    public char at(int offset) {
        return offset >= 0 && offset < text.length() ? text.charAt(offset) : '\n';
    }

    /** The first offset from this one that is not a blank. */
    public int skipBlanks(int offset) {
        int at = offset;
        while (at(at) == ' ' || at(at) == '\t') {
            at++;
        }
        return at;
    }

    /** Whether the edit lies within one piece, as it must to be applied. */
    public boolean canApply(Edit edit) {
        int piece = pieceAt(edit.start());
        return edit.end() <= pieceStarts.get(piece) + pieces.get(piece).text().length();
    }

    /** An empty file starts where the next piece does, so the last such piece counts. */
    private int pieceAt(int offset) {
        int found = Collections.binarySearch(pieceStarts, offset);
        int last = found >= 0 ? found : -found - 2;
        while (last + 1 < pieceStarts.size() && pieceStarts.get(last + 1) == offset) {
            last++;
        }
        return last;
    }

    /** The pieces after edits that do not overlap. */
    public List<Piece> with(Collection<Edit> edits) {
        List<Piece> changed = new ArrayList<>(pieces);
        for (int i = 0; i < pieceStarts.size(); i++) {
            int index = i;
            int start = pieceStarts.get(i);
            Piece piece = pieces.get(i);
            List<Edit> own = edits.stream()
                    .filter(edit -> pieceAt(edit.start()) == index)
                    .toList();
            changed.set(
                    i,
                    new Piece(
                            piece.kind(),
                            piece.file(),
                            edited(start, start + piece.text().length(), own)));
        }
        return changed;
    }

    /** The lines that the edits touch, as they are afterwards. Three dots stand for the rest of a very long line. */
    public String preview(Collection<Edit> edits) {
        List<String> stretches = new ArrayList<>();
        List<Edit> sorted = edits.stream().sorted().toList();
        int first = 0;
        for (int i = 0; i < sorted.size(); i++) {
            int end = edgeOfPreview(sorted.get(i).end(), 1);
            if (i + 1 == sorted.size() || sorted.get(i + 1).start() > end) {
                int start = edgeOfPreview(sorted.get(first).start() - 1, -1) + 1;
                stretches.add((at(start - 1) == '\n' ? "" : "...")
                        + edited(start, end, sorted.subList(first, i + 1))
                        + (at(end) == '\n' ? "" : "..."));
                first = i + 1;
            }
        }
        return String.join("\n", stretches);
    }

    private int edgeOfPreview(int from, int direction) {
        int at = from;
        while (at(at) != '\n' && (Math.abs(at - from) < PREVIEW_CONTEXT || Character.isSurrogate(at(at)))) {
            at += direction;
        }
        return at;
    }

    /** What lies between two offsets, after edits that lie there too. */
    public String edited(int start, int end, Collection<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = start;
        for (Edit edit : edits.stream().sorted().toList()) {
            result.append(text, copied, edit.start()).append(edit.text());
            copied = edit.end();
        }
        return result.append(text, copied, end).toString();
    }
}
