package org.sedspec.interpreter.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.interpreter.platform.Platform;

/** The platform's files, by names in the characters of the run's locale. */
public record Directory(Platform platform, Encoding encoding) {
    public InputStream open(String name) throws IOException {
        return platform.open(encoding.encode(name));
    }

    /** Creates the file, or empties it. */
    OutputStream create(String name) throws IOException {
        return platform.create(encoding.encode(name));
    }

    /** A value that is equal for all names of one file; empty if there is no such file. */
    public Optional<Object> identity(String name) {
        return platform.identity(encoding.encode(name));
    }

    public Platform.Kind kind(String name) {
        return platform.kind(encoding.encode(name));
    }

    public boolean isReadable(String name) {
        return platform.isReadable(encoding.encode(name));
    }

    public static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
