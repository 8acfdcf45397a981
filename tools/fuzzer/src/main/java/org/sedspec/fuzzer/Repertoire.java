package org.sedspec.fuzzer;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sedspec.features.Profile;
import org.sedspec.fuzzer.Case.Option;
import org.sedspec.portability.TargetProfile;

/**
 * What the fuzzer generates for one profile. It only keeps the share of fair cases high: {@code --strict} decides
 * whether a case is fair. It follows from the profile's dialect and its edition of POSIX.
 *
 * @param ownOptions the chance of each option that only this sed has, and that no ingredient brings with it
 * @param escapes the options that spell characters as escapes
 * @param flags how the command line gives each option, in order
 */
record Repertoire(
        Set<Ingredient> ingredients,
        Set<Capability> capabilities,
        Map<Option, Double> ownOptions,
        List<Option> escapes,
        List<Flag> flags) {
    /** A way in which seds differ that holds for every run. */
    enum Capability {
        /** A semicolon separates commands. */
        SEMICOLONS,
        /** The text knows of locales. */
        LOCALES,
        /** The text describes so little that most cases rely on a custom. */
        MOSTLY_CUSTOMS,
        /** The number flag of s has one digit. */
        ONE_DIGIT_OCCURRENCE,
        NUMBER_WITH_GLOBAL,
        ERE_BACK_REFERENCES,
        /** A BRE has {@code \+} and {@code \?}. */
        ESCAPED_REPETITIONS,
        ADDRESS_IGNORE_CASE,
        /** Letters outside ASCII have their other case. */
        MULTIBYTE_CASE,
        /** The empty RE takes no flag that changes how it matches. */
        PLAIN_EMPTY_REGEX,
        /** a, i, r and = take a range. */
        RANGE_ON_OUTPUT,
        /** {@code \n} in a bracket expression is a newline. */
        NEWLINE_IN_LIST,
        /** A range may end with {@code ~N}. */
        MULTIPLE_END,
        /** The text gives the value of each exit status. */
        EXACT_STATUS,
        /** The suffix of -i is a word of its own, even if it is empty. */
        SEPARATE_SUFFIX,
        /** {@code \d} matches a digit. */
        DIGIT_SHORTHAND
    }

    /** The words that give an option: usually, and in a case with {@link Option#LONG_OPTIONS} or {@link Option#OTHER_LETTERS}. */
    record Flag(Option option, String usual, String other) {
        static Flag of(Option option, String usual, String other) {
            return new Flag(option, usual, other);
        }

        static Flag of(Option option, String word) {
            return of(option, word, word);
        }
    }

    private static final Repertoire GNU = new Repertoire(
            without(EnumSet.range(Ingredient.NEXT, Ingredient.UNTERMINATED), Set.of(Ingredient.MINIMAL)),
            EnumSet.complementOf(EnumSet.of(
                    Capability.MOSTLY_CUSTOMS,
                    Capability.ONE_DIGIT_OCCURRENCE,
                    Capability.SEPARATE_SUFFIX,
                    Capability.DIGIT_SHORTHAND)),
            new EnumMap<>(Map.of(
                    Option.NARROW, 0.3,
                    Option.BACKUP, 0.3,
                    Option.UNBUFFERED, 0.03,
                    Option.POSIX, 0.05,
                    Option.LONG_OPTIONS, 0.08,
                    Option.ONE_LINE_TEXT, 0.3,
                    Option.TIGHT, 0.2)),
            List.of(Option.HEXADECIMAL, Option.OCTAL, Option.DECIMAL, Option.LETTER_ESCAPES, Option.CONTROL_ESCAPES),
            List.of(
                    Flag.of(Option.POSIX, "--posix"),
                    Flag.of(Option.QUIET, "-n", "--quiet"),
                    Flag.of(Option.EXTENDED, "-E", "--regexp-extended"),
                    Flag.of(Option.SEPARATE, "-s", "--separate"),
                    Flag.of(Option.NUL_DATA, "-z", "--null-data"),
                    Flag.of(Option.IN_PLACE, "-i", "--in-place"),
                    Flag.of(Option.NARROW, "-l4", "--line-length=4"),
                    Flag.of(Option.UNBUFFERED, "-u", "--unbuffered")));

    private static final Repertoire MACOS = new Repertoire(
            Stream.concat(
                            Ingredient.OF_POSIX.stream(),
                            Stream.of(
                                    Ingredient.RELATIVE_END,
                                    Ingredient.WORDS,
                                    Ingredient.ESCAPED_OPERATORS,
                                    Ingredient.ESCAPES,
                                    Ingredient.IN_PLACE,
                                    Ingredient.ENHANCED))
                    .collect(Collectors.toSet()),
            Set.of(
                    Capability.SEMICOLONS,
                    Capability.LOCALES,
                    Capability.ERE_BACK_REFERENCES,
                    Capability.ESCAPED_REPETITIONS,
                    Capability.ADDRESS_IGNORE_CASE,
                    Capability.PLAIN_EMPTY_REGEX,
                    Capability.SEPARATE_SUFFIX,
                    Capability.DIGIT_SHORTHAND),
            new EnumMap<>(Map.of(
                    Option.BACKUP,
                    0.3,
                    Option.UNBUFFERED,
                    0.03,
                    Option.CONTINUOUS,
                    0.5,
                    Option.DELAYED_WFILES,
                    0.12,
                    Option.LINE_BUFFERED,
                    0.03,
                    Option.OTHER_LETTERS,
                    0.1)),
            List.of(
                    Option.HEXADECIMAL,
                    Option.LETTER_ESCAPES,
                    Option.BRACED_CODES,
                    Option.QUOTATIONS,
                    Option.SPECIAL_GROUPS),
            List.of(
                    Flag.of(Option.QUIET, "-n"),
                    Flag.of(Option.EXTENDED, "-E", "-r"),
                    Flag.of(Option.ENHANCED, "-H"),
                    Flag.of(Option.DELAYED_WFILES, "-a"),
                    Flag.of(Option.LINE_BUFFERED, "-l"),
                    Flag.of(Option.UNBUFFERED, "-u"),
                    Flag.of(Option.IN_PLACE, "-i")));

    /** By the name of the dialect. */
    private static final Map<String, Repertoire> KNOWN = Map.of(
            "posix",
            posix(Capability.SEMICOLONS, Capability.LOCALES),
            "gnu",
            GNU,
            "macos",
            MACOS,
            "psed",
            posix(Capability.MOSTLY_CUSTOMS, Capability.ONE_DIGIT_OCCURRENCE));

    private static final Repertoire OF_ANY_SED = posix(Capability.MOSTLY_CUSTOMS);

    static Repertoire of(Profile profile) {
        Repertoire own = KNOWN.getOrDefault(profile.dialect(), OF_ANY_SED);
        return TargetProfile.ofProfile(profile.id()).orElseThrow().edition() == TargetProfile.POSIX_2024.edition()
                ? own
                : new Repertoire(
                        without(own.ingredients, Ingredient.NEW_IN_2024),
                        own.capabilities,
                        own.ownOptions,
                        own.escapes,
                        own.flags);
    }

    private static Repertoire posix(Capability... capabilities) {
        return new Repertoire(
                Ingredient.OF_POSIX,
                Set.of(capabilities),
                Map.of(),
                List.of(),
                List.of(Flag.of(Option.QUIET, "-n"), Flag.of(Option.EXTENDED, "-E")));
    }

    private static Set<Ingredient> without(Set<Ingredient> all, Set<Ingredient> lacking) {
        Set<Ingredient> rest = EnumSet.copyOf(all);
        rest.removeAll(lacking);
        return rest;
    }

    boolean has(Capability capability) {
        return capabilities.contains(capability);
    }
}
