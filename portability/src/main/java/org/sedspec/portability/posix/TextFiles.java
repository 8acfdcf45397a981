package org.sedspec.portability.posix;

import java.util.Optional;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.interpreter.locale.Locales;

/** What XBD 3 asks of each line of a text file, in the run's locale. */
record TextFiles(Locales locales) {
    /** The least LINE_MAX that a system may have; it counts the newline. */
    private static final int LINE_MAX = 2048;

    /** What is wrong with a line, given without its newline. */
    Optional<RunIssue> faultOf(byte[] text, int from, int to) {
        if (to - from >= LINE_MAX) {
            return Optional.of(RunIssue.LONG_LINE);
        }
        Encoding encoding = locales.encoding();
        int at = from;
        while (at < to) {
            int length = encoding.length(text, at, to);
            if (text[at] == 0) {
                return Optional.of(RunIssue.NUL);
            }
            if (text[at] < 0 && locales.characters().isEmpty()) {
                return Optional.of(RunIssue.DEFAULT_LOCALE);
            }
            if (text[at] < 0 && length == 1 && encoding == Encoding.UTF_8) {
                return Optional.of(RunIssue.INVALID_CHARACTER);
            }
            at += length;
        }
        return Optional.empty();
    }
}
