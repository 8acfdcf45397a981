package org.sedspec.interpreter.options;

import java.util.List;

/**
 * One row of an {@link OptionTable}.
 *
 * @param name what the code calls it, whichever spelling was given
 * @param spellings its short and long forms, with their hyphens
 */
public record Option(String name, Takes takes, List<String> spellings) {
    /** What an option takes. */
    public enum Takes {
        NOTHING,
        /** An argument in the option's own word, or none. */
        OPTIONAL_ARGUMENT,
        /** The rest of the option's word, or else the next word. */
        ARGUMENT
    }

    public static Option flag(String... spellings) {
        return new Option(spellings[0], Takes.NOTHING, List.of(spellings));
    }

    public static Option withArgument(String... spellings) {
        return new Option(spellings[0], Takes.ARGUMENT, List.of(spellings));
    }

    public static Option withOptionalArgument(String... spellings) {
        return new Option(spellings[0], Takes.OPTIONAL_ARGUMENT, List.of(spellings));
    }
}
