package org.sedspec.reports.results;

import java.util.Arrays;
import org.sedspec.features.bytes.Bytes;

/** One way in which a result departs from its scenario. */
public sealed interface Mismatch {

    /** What was compared, such as "standard output", "file out.txt" or "status". */
    String what();

    /** Two byte strings that should be equal. The excerpts reach past the first byte that differs. */
    static Mismatch ofBytes(String what, Bytes expected, Bytes actual) {
        int limit = Arrays.mismatch(expected.toArray(), actual.toArray()) + Excerpt.USUAL_LIMIT;
        return new OfBytes(what, Excerpt.of(expected, limit), Excerpt.of(actual, limit));
    }

    /** Shown as a diff. */
    record OfBytes(String what, Excerpt expected, Excerpt actual) implements Mismatch {}

    /** Shown as two phrases: "status", "non-zero", "0". */
    record InWords(String what, String expected, String actual) implements Mismatch {}
}
