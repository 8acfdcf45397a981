package org.sedspec.conformance.subject;

import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import org.sedspec.features.bytes.Bytes;

/** File names as exact bytes. A URI carries any bytes into a path and back, whatever the JVM's encoding. */
public final class ByteNames {
    private static final Path ROOT = Path.of("/");

    private ByteNames() {}

    public static Path resolve(Path directory, Bytes name) {
        String escaped = HexFormat.of().withPrefix("%").formatHex(name.toArray());
        return Path.of(URI.create(directory.toUri() + escaped));
    }

    public static Bytes nameBelow(Path directory, Path file) {
        String escaped = file.toUri().getRawPath().replaceFirst("/$", "");
        StringBuilder name = new StringBuilder();
        int at = directory.toUri().getRawPath().length();
        while (at < escaped.length()) {
            boolean isEscape = escaped.charAt(at) == '%';
            name.append(isEscape ? (char) HexFormat.fromHexDigits(escaped, at + 1, at + 3) : escaped.charAt(at));
            at += isEscape ? 3 : 1;
        }
        return Bytes.fromLatin1(name.toString());
    }

    /** The relative path with these bytes. */
    public static Path path(Bytes name) {
        Path absolute = resolve(ROOT, name);
        return absolute.subpath(0, absolute.getNameCount());
    }

    public static Bytes of(Path path) {
        return Bytes.utf8(path.isAbsolute() ? "/" : "").plus(nameBelow(ROOT, ROOT.resolve(path)));
    }
}
