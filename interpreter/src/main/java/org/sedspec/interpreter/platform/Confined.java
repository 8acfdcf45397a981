package org.sedspec.interpreter.platform;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.util.Optional;

/** A platform on which a name that is absolute or climbs is that of no file, and no command runs. */
public record Confined(Platform inner) implements Platform {
    @Override
    public InputStream open(byte[] name) throws IOException {
        return inner.open(checked(name));
    }

    @Override
    public OutputStream create(byte[] name) throws IOException {
        return inner.create(checked(name));
    }

    @Override
    public Kind kind(byte[] name) {
        return leaves(name) ? Kind.MISSING : inner.kind(name);
    }

    @Override
    public Optional<Object> identity(byte[] name) {
        return leaves(name) ? Optional.empty() : inner.identity(name);
    }

    @Override
    public Optional<byte[]> linkTarget(byte[] name) throws IOException {
        return inner.linkTarget(checked(name));
    }

    @Override
    public Rewrite rewrite(byte[] name) throws IOException {
        return new ConfinedRewrite(inner.rewrite(checked(name)));
    }

    private record ConfinedRewrite(Rewrite inner) implements Rewrite {
        @Override
        public OutputStream stream() {
            return inner.stream();
        }

        @Override
        public void keepOriginalAs(byte[] backup) throws IOException {
            inner.keepOriginalAs(checked(backup));
        }

        @Override
        public void commit() throws IOException {
            inner.commit();
        }

        @Override
        public void abandon() {
            inner.abandon();
        }
    }

    private static byte[] checked(byte[] name) throws IOException {
        if (leaves(name)) {
            throw new NoSuchFileException(new String(name, ISO_8859_1));
        }
        return name;
    }

    private static boolean leaves(byte[] bytes) {
        String name = new String(bytes, ISO_8859_1);
        return name.startsWith("/") || ("/" + name + "/").contains("/../");
    }
}
