package org.sedspec.interpreter.cycle;

import org.sedspec.grammar.source.Encoding;
import org.sedspec.interpreter.dialect.Dialect;

/**
 * What the command line and the environment fix for a run.
 *
 * @param quiet whether the automatic print is off, by -n or {@code #n}
 * @param delaysWfiles whether a wfile is left alone until its first line, as psed's -a asks
 * @param newline the byte that ends a line
 */
public record Settings(Dialect dialect, Encoding encoding, boolean quiet, boolean delaysWfiles, byte newline) {
    public Settings(Dialect dialect, Encoding encoding, boolean quiet, boolean delaysWfiles) {
        this(dialect, encoding, quiet, delaysWfiles, (byte) '\n');
    }
}
