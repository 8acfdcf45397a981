package org.sedspec.interpreter.cycle;

import org.sedspec.grammar.source.Encoding;

/**
 * What the dialect, the command line and the environment fix for a run.
 *
 * @param quiet whether the automatic print is off, by -n or {@code #n}
 * @param delaysWfiles whether a wfile is left alone until its first line is written
 * @param newline the byte that ends a line
 * @param emptyRegexIsLastMatched whether the empty RE stands for the last RE that matched, not the last one tried
 * @param explanations what a trace says of the dialect's own constructs
 */
public record Settings(
        Encoding encoding,
        boolean quiet,
        boolean delaysWfiles,
        byte newline,
        boolean emptyRegexIsLastMatched,
        Explanations explanations) {
    /** POSIX's settings. */
    public static Settings of(Encoding encoding, boolean quiet) {
        return new Settings(encoding, quiet, false, (byte) '\n', false, Explanations.NONE);
    }

    public Settings withDelayedWfiles(boolean delayed) {
        return new Settings(encoding, quiet, delayed, newline, emptyRegexIsLastMatched, explanations);
    }

    public Settings withNewline(byte terminator) {
        return new Settings(encoding, quiet, delaysWfiles, terminator, emptyRegexIsLastMatched, explanations);
    }

    public Settings withEmptyRegexAsLastMatched() {
        return new Settings(encoding, quiet, delaysWfiles, newline, true, explanations);
    }

    public Settings withExplanations(Explanations own) {
        return new Settings(encoding, quiet, delaysWfiles, newline, emptyRegexIsLastMatched, own);
    }
}
