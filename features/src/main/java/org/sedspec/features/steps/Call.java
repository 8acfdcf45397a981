package org.sedspec.features.steps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sedspec.features.bytes.Bytes;

/**
 * One start of a program.
 *
 * @param variables all that the scenario sets, {@code LC_ALL} included; any other locale variable is unset
 */
public record Call(Program program, List<Bytes> arguments, SortedMap<String, Value> variables) {
    /** What is started. */
    public enum Program {
        SED,
        S2P,
        /** perl, on the program that s2p printed. */
        PERL
    }

    /** A variable's value: these bytes or, with none, the name of a UTF-8 locale that the host has. */
    public record Value(Optional<Bytes> bytes) {
        public static final Value UTF8_LOCALE = new Value(Optional.empty());

        /** The locale that the suite defines. An outside sed finds it through LOCPATH. */
        public static final String OWN_LOCALE_NAME = "sedspec.UTF-8";

        public static final Value OWN_LOCALE = of(Bytes.utf8(OWN_LOCALE_NAME));

        /** Stands for the directory that holds the built locale, until {@link Call#withOwnLocaleIn} names that. */
        public static final String LOCALE_DIRECTORY = "/path/to/locales";

        public static final Value OWN_LOCALE_PATH = of(Bytes.utf8(LOCALE_DIRECTORY + "/" + OWN_LOCALE_NAME));

        public static Value of(Bytes bytes) {
            return new Value(Optional.of(bytes));
        }
    }

    public boolean needsUtf8Locale() {
        return variables.containsValue(Value.UTF8_LOCALE);
    }

    public boolean needsOwnLocale() {
        return variables.containsValue(Value.OWN_LOCALE) || variables.containsValue(Value.OWN_LOCALE_PATH);
    }

    /** This call, able to find the suite's own locale if it needs that. glibc takes a pathname only with the slash. */
    public Call withOwnLocaleIn(String directory) {
        if (!needsOwnLocale()) {
            return this;
        }
        Value path = Value.of(Bytes.utf8(directory + "/" + Value.OWN_LOCALE_NAME));
        SortedMap<String, Value> all = new TreeMap<>(variables);
        all.replaceAll((name, value) -> value.equals(Value.OWN_LOCALE_PATH) ? path : value);
        all.put("LOCPATH", Value.of(Bytes.utf8(directory + ":/")));
        return new Call(program, arguments, all);
    }

    /** The variables, on a host whose UTF-8 locale has that name. */
    public Map<String, Bytes> environment(String utf8Locale) {
        Map<String, Bytes> environment = new TreeMap<>();
        variables.forEach((name, value) -> environment.put(name, value.bytes().orElse(Bytes.utf8(utf8Locale))));
        return environment;
    }
}
