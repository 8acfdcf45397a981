package org.sedspec.interpreter.locale;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import org.sedspec.grammar.source.LocaleTables;

/** A locale of the suite's own. The two have the same characters, so their categories may be mixed. */
public enum DefinedLocale {
    /** With equivalence classes, a multi-character collating element, and an order unlike that of the code points. */
    COLLATING("sedspec.UTF-8", "collation"),
    PLAIN("sedspec.UTF-8@plain", "plain-collation");

    private final String id;
    private final String collation;

    DefinedLocale(String id, String collation) {
        this.id = id;
        this.collation = collation;
    }

    /**
     * The locale that a variable's value names. Clause locale.pathname: only a C library can read what localedef
     * writes, so a pathname goes by its last component.
     */
    public static Optional<DefinedLocale> named(String value) {
        String name = value.startsWith("/") ? value.substring(value.lastIndexOf('/') + 1) : value;
        for (DefinedLocale locale : values()) {
            if (locale.id.equals(name)) {
                return Optional.of(locale);
            }
        }
        return Optional.empty();
    }

    /** Its name in a variable. */
    public String id() {
        return id;
    }

    /** Its source, as localedef takes it. */
    public String definition() {
        return resource("characters") + resource(collation);
    }

    public LocaleTables tables() {
        return DefinitionReader.read(definition());
    }

    private static String resource(String name) {
        try (InputStream text = Objects.requireNonNull(DefinedLocale.class.getResourceAsStream(name), name)) {
            return new String(text.readAllBytes(), US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
