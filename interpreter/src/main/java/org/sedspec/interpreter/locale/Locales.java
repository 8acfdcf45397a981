package org.sedspec.interpreter.locale;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.LocaleTables;

/**
 * The locales that the environment names for the three categories that affect sed; an empty name is the default.
 *
 * <p>Clause environment.other-variables: no other variable is read, except psed's PSEDEXTBRE.
 */
public record Locales(String characters, String collation, String messages) {
    public static Locales of(Map<String, String> environment) {
        return new Locales(
                name("LC_CTYPE", environment), name("LC_COLLATE", environment), name("LC_MESSAGES", environment));
    }

    /** Clauses locale.all, locale.category, locale.lang: the first of these variables that is not null decides. */
    private static String name(String category, Map<String, String> environment) {
        for (String variable : List.of("LC_ALL", category, "LANG")) {
            String value = environment.getOrDefault(variable, "");
            if (!value.isEmpty()) {
                return value;
            }
        }
        return "";
    }

    /** Clauses locale.characters, locale.default, locale.unknown: any locale but a UTF-8 one acts as the POSIX one. */
    public Encoding encoding() {
        return isUtf8(characters) ? Encoding.UTF_8 : Encoding.SINGLE_BYTE;
    }

    /**
     * Clauses locale.collation, class.locale-defined: LC_CTYPE gives the classes and LC_COLLATE the order. They are
     * known only for the suite's own locales, whose characters are UTF-8's.
     */
    public LocaleTables tables() {
        return encoding() == Encoding.UTF_8
                ? new LocaleTables(
                        tablesOf(characters).classes(), tablesOf(collation).order())
                : LocaleTables.NONE;
    }

    private static LocaleTables tablesOf(String name) {
        Optional<DefinedLocale> locale = DefinedLocale.named(name);
        return locale.isPresent() ? locale.get().tables() : LocaleTables.NONE;
    }

    /** Clause locale.posix: the POSIX locale has two names. */
    public static boolean isPosix(String name) {
        return name.equals("C") || name.equals("POSIX");
    }

    /** Reads the codeset out of {@code language_territory.codeset@modifier}. */
    public static boolean isUtf8(String name) {
        int modifier = name.indexOf('@');
        String plain = modifier < 0 ? name : name.substring(0, modifier);
        String codeset = plain.substring(plain.lastIndexOf('.') + 1);
        return codeset.equalsIgnoreCase("UTF-8") || codeset.equalsIgnoreCase("UTF8");
    }
}
