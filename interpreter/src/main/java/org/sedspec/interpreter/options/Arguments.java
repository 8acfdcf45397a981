package org.sedspec.interpreter.options;

import java.util.List;
import java.util.Optional;

/**
 * A command line split into options and operands.
 *
 * @param options in the order given, faulty ones too
 */
public record Arguments(List<Given> options, List<Operand> operands) {
    /**
     * One option as it was given.
     *
     * @param name its name in the table, as {@code -i} for {@code --in-pl}; if it is not there, its spelling
     * @param spelling as it was written, without its argument
     * @param word the index of the word that it stands in
     * @param fault why the sed refuses it, if it does
     */
    public record Given(
            String name,
            String spelling,
            Optional<String> value,
            int word,
            boolean afterOperand,
            Optional<Fault> fault) {}

    /** An operand and the index of its word. */
    public record Operand(String value, int word) {}

    /** What can be wrong with an option. */
    public enum Fault {
        UNKNOWN,
        AMBIGUOUS,
        MISSING_ARGUMENT,
        UNEXPECTED_ARGUMENT;

        public String message(String spelling) {
            return switch (this) {
                case UNKNOWN -> "unknown option " + spelling;
                case AMBIGUOUS -> "option " + spelling + " is ambiguous: spell more of it";
                case MISSING_ARGUMENT -> "option " + spelling + " requires an argument";
                case UNEXPECTED_ARGUMENT -> "option " + spelling + " takes no argument";
            };
        }
    }

    /** The last of the options with this name. */
    public Optional<Given> last(String name) {
        Given last = null;
        for (Given option : options) {
            if (option.name().equals(name)) {
                last = option;
            }
        }
        return Optional.ofNullable(last);
    }

    public boolean has(String name) {
        return last(name).isPresent();
    }

    /** The argument of the last option with this name; the empty string if there is none. */
    public String lastValue(String name) {
        Optional<Given> last = last(name);
        return last.isPresent() ? last.get().value().orElse("") : "";
    }
}
