package org.sedspec.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.sedspec.interpreter.platform.Platform;

/** The page's files. There is no shell, so {@code e} is refused, and a directory exists only above a given file. */
final class MemoryFiles implements Platform {
    private static final String NULL_DEVICE = "/dev/null";

    private final Map<String, String> given;
    private final Supplier<ByteArrayOutputStream> blank;
    private final String version;
    private final Map<String, ByteArrayOutputStream> files = new LinkedHashMap<>();

    MemoryFiles(Map<String, String> given, Supplier<ByteArrayOutputStream> blank, String version) {
        this.given = given;
        this.blank = blank;
        this.version = version;
        given.forEach((name, text) -> {
            byte[] bytes = text.getBytes(UTF_8);
            files.computeIfAbsent(name, absent -> new ByteArrayOutputStream()).write(bytes, 0, bytes.length);
        });
    }

    /** The text of each file that the run made or changed. */
    Map<String, String> changed() {
        Map<String, String> changed = new LinkedHashMap<>();
        files.forEach((name, content) -> changed.put(name, new String(content.toByteArray(), UTF_8)));
        given.forEach(changed::remove);
        return changed;
    }

    @Override
    public InputStream open(byte[] name) throws IOException {
        ByteArrayOutputStream content = files.get(path(name));
        return switch (kind(name)) {
            case MISSING -> throw new NoSuchFileException(path(name));
            case DIRECTORY -> throw new IOException("Is a directory");
            default -> new ByteArrayInputStream(content == null ? new byte[0] : content.toByteArray());
        };
    }

    @Override
    public OutputStream create(byte[] name) throws IOException {
        return kind(name) == Kind.SPECIAL ? OutputStream.nullOutputStream() : put(name, blank.get());
    }

    @Override
    public Kind kind(byte[] name) {
        String path = path(name);
        if (files.containsKey(path)) {
            return Kind.REGULAR;
        }
        return path.equals(NULL_DEVICE) ? Kind.SPECIAL : isDirectory(path) ? Kind.DIRECTORY : Kind.MISSING;
    }

    @Override
    public Optional<Object> identity(byte[] name) {
        return kind(name) == Kind.MISSING ? Optional.empty() : Optional.of(path(name));
    }

    @Override
    public Optional<byte[]> linkTarget(byte[] name) throws IOException {
        if (kind(name) == Kind.MISSING) {
            throw new NoSuchFileException(path(name));
        }
        return Optional.empty();
    }

    @Override
    public Rewrite rewrite(byte[] name) {
        ByteArrayOutputStream draft = blank.get();
        return new Rewrite() {
            @Override
            public OutputStream stream() {
                return draft;
            }

            @Override
            public void keepOriginalAs(byte[] backup) throws IOException {
                put(backup, files.getOrDefault(path(name), blank.get()));
            }

            @Override
            public void commit() throws IOException {
                put(name, draft);
            }

            @Override
            public void abandon() {}
        };
    }

    @Override
    public String version() {
        return version;
    }

    private OutputStream put(byte[] name, ByteArrayOutputStream content) throws IOException {
        String path = path(name);
        if (isDirectory(path)) {
            throw new IOException("Is a directory");
        } else if (path.isEmpty() || (path.contains("/") && !isDirectory(path.substring(0, path.lastIndexOf('/'))))) {
            throw new NoSuchFileException(path);
        }
        files.put(path, content);
        return content;
    }

    private boolean isDirectory(String path) {
        return path.equals(".") || given.keySet().stream().anyMatch(name -> name.startsWith(path + "/"));
    }

    private static String path(byte[] name) {
        String path = new String(name, UTF_8);
        while (path.startsWith("./")) {
            path = path.substring(2);
        }
        return path;
    }
}
