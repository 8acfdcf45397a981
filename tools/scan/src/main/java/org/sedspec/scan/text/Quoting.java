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

    /** What to put in the file so that this text comes out of the quotes. */
    public String write(String text) {
        String written = text;
        for (Quote quote : layers) {
            written = quote.write(written);
        }
        return written;
    }
}
