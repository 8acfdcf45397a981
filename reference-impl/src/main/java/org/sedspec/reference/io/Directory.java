package org.sedspec.reference.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Predicate;
import org.sedspec.grammar.source.Encoding;

/** The working directory, in which a name stands for exactly its bytes, whatever the JVM's own encoding is. */
public record Directory(Path path, Encoding encoding) {
    public InputStream open(String name) throws IOException {
        return Files.newInputStream(resolve(name));
    }

    /** Creates the file, or empties it. */
    OutputStream create(String name) throws IOException {
        return Files.newOutputStream(resolve(name));
    }

    /** A value that is equal for all names of one file; empty if there is no such file. */
    public Optional<Object> identity(String name) {
        try {
            Path file = resolve(name);
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return Optional.of(key == null ? file.toRealPath() : key);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Whether the name is that of a file which passes the test. */
    public boolean holds(String name, Predicate<Path> test) {
        try {
            return test.test(resolve(name));
        } catch (IOException impossibleName) {
            return false;
        }
    }

    /** Clause argument.eight-bit: only a URI's percent escapes reach the file system with no encoding applied. */
    private Path resolve(String name) throws IOException {
        if (name.isEmpty() || name.indexOf('\0') >= 0) {
            throw new NoSuchFileException(name);
        }
        // Java drops a last slash, which would let "file/" name a file that is no directory.
        String whole = name.endsWith("/") ? name + "." : name;
        if (isAscii(whole)) {
            return path.resolve(whole);
        }
        StringBuilder uri = new StringBuilder("file://");
        for (String component : whole.split("/", -1)) {
            if (!component.isEmpty()) {
                uri.append('/').append(HexFormat.of().withPrefix("%").formatHex(encoding.encode(component)));
            }
        }
        Path rooted = Path.of(URI.create(uri.toString()));
        return name.startsWith("/") ? rooted : path.resolve(rooted.subpath(0, rooted.getNameCount()));
    }

    public static boolean isAscii(String text) {
        return US_ASCII.newEncoder().canEncode(text);
    }
}
