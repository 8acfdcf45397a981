package org.sedspec.reports.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.sedspec.features.BadInputException;

/** The files packed into this module's jar. */
public final class Assets {
    private Assets() {}

    /** The file at a path below org/sedspec/reports, if there is one. */
    public static Optional<byte[]> find(String name) {
        try (InputStream in = Assets.class.getResourceAsStream("/org/sedspec/reports/" + name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw BadInputException.cannot("read the bundled " + name, e);
        }
    }

    /** The texts of files that the build always packs, one after another. */
    public static String text(String... names) {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            text.append(new String(Objects.requireNonNull(find(name).orElse(null), name), StandardCharsets.UTF_8));
        }
        return text.toString();
    }
}
