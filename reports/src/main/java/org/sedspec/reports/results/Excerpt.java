package org.sedspec.reports.results;

import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.NotationWriter;

/**
 * Bytes as a report keeps them: in the catalog's notation, but with each newline as itself.
 *
 * @param cut whether more bytes followed; their number is not kept, since that of a flood differs from run to run
 */
public record Excerpt(String text, boolean cut) {
    static final int USUAL_LIMIT = 2048;

    /** The start of what a sed wrote. */
    public static Excerpt of(Bytes bytes) {
        return of(bytes, USUAL_LIMIT);
    }

    /** All of the bytes. */
    public static Excerpt whole(Bytes bytes) {
        return of(bytes, bytes.length());
    }

    static Excerpt of(Bytes bytes, int limit) {
        return new Excerpt(String.join("\n", NotationWriter.scriptLines(bytes.head(limit))), bytes.length() > limit);
    }
}
