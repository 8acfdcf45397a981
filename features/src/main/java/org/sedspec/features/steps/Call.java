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

        public static Value of(Bytes bytes) {
            return new Value(Optional.of(bytes));
        }
    }

    public boolean needsUtf8Locale() {
        return variables.containsValue(Value.UTF8_LOCALE);
    }

    /** The variables, on a host whose UTF-8 locale has that name. */
    public Map<String, Bytes> environment(String utf8Locale) {
        Map<String, Bytes> environment = new TreeMap<>();
        variables.forEach((name, value) -> environment.put(name, value.bytes().orElse(Bytes.utf8(utf8Locale))));
        return environment;
    }
}
