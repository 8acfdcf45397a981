package org.sedspec.reference.perl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;

/** The fixed Perl code that a translation copies in as it needs it. Each is a resource of the same name. */
enum PerlLibrary {
    LOCALE,
    CLASSES,
    STATE,
    CYCLE,
    RANGES,
    WFILES,
    LISTING,
    SEARCH,
    MATCHER;

    String code() {
        String resource = name().toLowerCase(Locale.ROOT) + ".pl";
        try (InputStream in = Objects.requireNonNull(PerlLibrary.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
