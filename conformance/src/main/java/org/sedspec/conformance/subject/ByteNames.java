package org.sedspec.conformance.subject;

import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.sedspec.features.bytes.Bytes;

/** File names as exact bytes. A URI carries any bytes into a path and back, whatever the JVM's encoding. */
public final class ByteNames {
    private static final Path ROOT = Path.of("/");
    private static final Pattern PLAIN = Pattern.compile("\\w[\\w.-]*");

    private ByteNames() {}

    public static Path resolve(Path directory, Bytes name) {
        if (isPlain(name.latin1())) {
            return directory.resolve(name.latin1());
        }
        String escaped = HexFormat.of().withPrefix("%").formatHex(name.toArray());
        return Path.of(URI.create(directory.toUri() + escaped));
    }

    public static Bytes nameBelow(Path directory, Path file) {
        String last = String.valueOf(file.getFileName());
        if (directory.equals(file.getParent()) && isPlain(last)) {
            return Bytes.utf8(last);
        }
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

    /** Most names are of letters and digits, which need no URI and none of the calls to the system that one costs. */
    private static boolean isPlain(String name) {
        return PLAIN.matcher(name).matches();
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
