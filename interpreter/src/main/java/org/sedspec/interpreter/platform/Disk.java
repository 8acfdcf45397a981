package org.sedspec.interpreter.platform;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HexFormat;
import java.util.Optional;

/**
 * The real system, seen from a working directory. A name stands for exactly its bytes, whatever the JVM's own encoding is.
 *
 * @param ignoresClosedPipe whether the process was started with SIGPIPE ignored
 */
public record Disk(Path directory, Commands allowed, boolean ignoresClosedPipe) implements Platform {
    /** Whether a run may start commands, and what they get as standard input and standard error. */
    public enum Commands {
        NONE,
        /** They read nothing, and their errors are passed on. */
        APART,
        /** They share those two streams with this process. */
        SHARING
    }

    public Disk(Path directory) {
        this(directory, Commands.NONE, false);
    }

    @Override
    public InputStream open(byte[] name) throws IOException {
        return Files.newInputStream(resolve(name));
    }

    @Override
    public OutputStream create(byte[] name) throws IOException {
        return Files.newOutputStream(resolve(name));
    }

    @Override
    public Kind kind(byte[] name) {
        try {
            BasicFileAttributes file = Files.readAttributes(resolve(name), BasicFileAttributes.class);
            return file.isRegularFile() ? Kind.REGULAR : file.isDirectory() ? Kind.DIRECTORY : Kind.SPECIAL;
        } catch (IOException absent) {
            return Kind.MISSING;
        }
    }

    @Override
    public Optional<Object> identity(byte[] name) {
        try {
            Path file = resolve(name);
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return Optional.of(key == null ? file.toRealPath() : key);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    @Override
    public Rewrite rewrite(byte[] name) throws IOException {
        return new DiskRewrite(this, resolve(name));
    }

    @Override
    public boolean isReadable(byte[] name) {
        try {
            return Files.isReadable(resolve(name));
        } catch (IOException impossibleName) {
            return false;
        }
    }

    /** Only a URI gives a path's bytes with no encoding applied, and only an absolute path has one. */
    @Override
    public Optional<byte[]> linkTarget(byte[] name) throws IOException {
        Path link = resolve(name);
        if (!Files.readAttributes(link, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                .isSymbolicLink()) {
            return Optional.empty();
        }
        Path target = Files.readSymbolicLink(link);
        String escaped = Path.of("/").resolve(target).toUri().getRawPath().replaceAll("(?<=.)/$", "");
        String bytes = URLDecoder.decode(escaped.replace("+", "%2B"), ISO_8859_1);
        return Optional.of(bytes.substring(target.isAbsolute() ? 0 : 1).getBytes(ISO_8859_1));
    }

    @Override
    public Optional<CommandRunner> commands() {
        return allowed == Commands.NONE
                ? Optional.empty()
                : Optional.of(new SystemShell(directory, allowed == Commands.SHARING));
    }

    /** Java gives EPIPE only as a message in the user's language, so this provokes one to compare with. */
    @Override
    public boolean endsInSilence(String reason) {
        try {
            Pipe pipe = Pipe.open();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                pipe.source().close();
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException closedPipe) {
            return !ignoresClosedPipe && reason.equals(closedPipe.getMessage());
        }
    }

    @Override
    public String version() {
        String version = Disk.class.getPackage().getImplementationVersion();
        return version == null ? Platform.super.version() : version;
    }

    /** Clause argument.eight-bit: only a URI's percent escapes reach the file system with no encoding applied. */
    Path resolve(byte[] bytes) throws IOException {
        String name = new String(bytes, ISO_8859_1);
        if (name.isEmpty() || name.indexOf('\0') >= 0) {
            throw new NoSuchFileException(name);
        }
        // Java drops a last slash, which would let "file/" name a file that is no directory.
        String whole = withoutLeadingDots(name.endsWith("/") ? name + "." : name);
        if (US_ASCII.newEncoder().canEncode(whole)) {
            return directory.resolve(whole);
        }
        StringBuilder uri = new StringBuilder("file://");
        for (String component : whole.split("/", -1)) {
            if (!component.isEmpty()) {
                uri.append('/').append(HexFormat.of().withPrefix("%").formatHex(component.getBytes(ISO_8859_1)));
            }
        }
        Path rooted = Path.of(URI.create(uri.toString()));
        return name.startsWith("/") ? rooted : directory.resolve(rooted.subpath(0, rooted.getNameCount()));
    }

    /** A leading "./" changes nothing. After the directory, many could take a name past PATH_MAX: 1,024 on a BSD. */
    private static String withoutLeadingDots(String name) {
        int start = 0;
        while (name.startsWith("./", start) && !name.startsWith("/", start + 2)) {
            start += 2;
        }
        return name.substring(start);
    }
}
