package org.sedspec.reports.text;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.reports.results.Excerpt;

/** One line of an excerpt, in pieces that a page or a terminal can set in different styles. */
public record Line(List<Piece> pieces) {
    private static final int WIDEST = 160;
    private static final int MARGIN = 30;

    /**
     * A stretch of a line.
     *
     * @param mark whether the text stands for something else, as «TAB» does
     * @param differs whether the line it is compared with has something else here
     */
    public record Piece(String text, boolean mark, boolean differs) {}

    /** The lines of an excerpt as text, with a missing last newline and a cut made visible. */
    public static List<String> split(Excerpt excerpt) {
        List<String> lines =
                new ArrayList<>(List.of(SafeText.lines(excerpt.text()).split("\n", -1)));
        String rest = lines.remove(lines.size() - 1);
        if (excerpt.cut() || !rest.isEmpty()) {
            lines.add(rest + (excerpt.cut() ? "«and more»" : "«NO-EOL»"));
        }
        return lines;
    }

    /** A line on its own; the middle of a very long one is left out. */
    public static Line of(String text) {
        if (!text.isEmpty() && text.length() <= WIDEST && text.indexOf('«') < 0) {
            return new Line(List.of(new Piece(text, false, false)));
        }
        List<String> symbols = symbols(text);
        List<Piece> pieces = new ArrayList<>();
        add(pieces, shortened(symbols, WIDEST - MARGIN, MARGIN), false);
        return new Line(pieces);
    }

    /** A line compared with another. A long one is shortened so that the first difference stays visible. */
    static Line against(String text, String other) {
        List<String> own = symbols(text);
        List<String> theirs = symbols(other);
        int shorter = Math.min(own.size(), theirs.size());
        int head = 0;
        while (head < shorter && own.get(head).equals(theirs.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && own.get(own.size() - 1 - tail).equals(theirs.get(theirs.size() - 1 - tail))) {
            tail++;
        }
        List<Piece> pieces = new ArrayList<>();
        add(pieces, shortened(own.subList(0, head), MARGIN, MARGIN), false);
        add(pieces, shortened(own.subList(head, own.size() - tail), WIDEST - MARGIN, MARGIN), true);
        add(pieces, shortened(own.subList(own.size() - tail, own.size()), MARGIN, MARGIN), false);
        return new Line(pieces);
    }

    /** Stands for lines that are left out. */
    static Line gap(int lines) {
        return new Line(List.of(new Piece("«" + English.count(lines, "more line") + "»", true, false)));
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        pieces.forEach(piece -> text.append(piece.text()));
        return text.toString();
    }

    /** Each character, or each whole «mark», on its own. */
    private static List<String> symbols(String text) {
        List<String> symbols = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            int end = text.offsetByCodePoints(at, 1);
            if (text.charAt(at) == '«') {
                int close =
                        text.substring(at, Math.min(text.length(), at + MARGIN)).indexOf('»');
                end = close < 0 ? end : at + close + 1;
                // A counted run of a mark, «50*«TAB»», closes twice.
                end += text.startsWith("»", end) ? 1 : 0;
            }
            symbols.add(text.substring(at, end));
            at = end;
        }
        return symbols;
    }

    private static List<String> shortened(List<String> symbols, int first, int last) {
        int hidden = symbols.size() - first - last;
        if (hidden < MARGIN) {
            return symbols;
        }
        List<String> kept = new ArrayList<>(symbols.subList(0, first));
        kept.add("«" + hidden + " more»");
        kept.addAll(symbols.subList(symbols.size() - last, symbols.size()));
        return kept;
    }

    private static void add(List<Piece> pieces, List<String> symbols, boolean differs) {
        StringBuilder plain = new StringBuilder();
        for (String symbol : symbols) {
            if (symbol.charAt(0) != '«') {
                plain.append(symbol);
                continue;
            }
            if (!plain.isEmpty()) {
                pieces.add(new Piece(plain.toString(), false, differs));
                plain.setLength(0);
            }
            pieces.add(new Piece(symbol, true, differs));
        }
        if (!plain.isEmpty()) {
            pieces.add(new Piece(plain.toString(), false, differs));
        }
    }
}
