package org.sedspec.scan.text;

import java.util.ArrayList;
import java.util.List;

/** The quotes that stand round a character, the innermost first. */
public record Quoting(List<Quote> layers) {
    public static final Quoting NONE = new Quoting(List.of());

    Quoting inside(Quote quote) {
        List<Quote> more = new ArrayList<>(layers);
        more.add(0, quote);
        return new Quoting(List.copyOf(more));
    }

    /** The same for pieces of text with the end of a shell word between each two. It may fail outside plain quotes. */
    public String writeAsWords(List<String> pieces) {
        if (layers.isEmpty()) {
            return String.join(" ", pieces);
        }
        Quote inner = layers.get(0);
        String mark = inner == Quote.SINGLE ? "'" : inner == Quote.DOUBLE ? "\"" : "";
        StringBuilder words = new StringBuilder(inner.write(pieces.get(0)));
        for (int i = 1; i < pieces.size(); i++) {
            boolean last = i + 1 == pieces.size();
            words.append(i == 1 ? mark : "")
                    .append(' ')
                    .append(last ? mark + inner.write(pieces.get(i)) : Quote.BARE.write(pieces.get(i)));
        }
        return new Quoting(layers.subList(1, layers.size())).write(words.toString());
    }

    /** What to put in the file so that this text comes out of the quotes. */
    public String write(String text) {
        String written = text;
        for (Quote quote : layers) {
            written = quote.write(written);
        }
        return written;
    }
}
