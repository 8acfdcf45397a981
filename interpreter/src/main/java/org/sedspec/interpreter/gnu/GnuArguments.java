package org.sedspec.interpreter.gnu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.source.Encoding;

/**
 * A command line cut into options and operands as GNU sed cuts it. Nothing is read or refused here.
 *
 * @param options in the order given, faulty ones too
 */
public record GnuArguments(List<Given> options, List<Operand> operands) {
    /**
     * One option as it was given.
     *
     * @param name its letter if it has one, as {@code -i} for {@code --in-pl}; else its whole long name
     * @param spelling as it was written, less its argument
     * @param word the index of the word that it stands in
     * @param fault why GNU sed refuses it, if it does
     */
    public record Given(
            String name,
            String spelling,
            Optional<String> value,
            int word,
            boolean afterOperand,
            Optional<String> fault) {}

    /** An operand and the index of its word. */
    public record Operand(String value, int word) {}

    private enum Takes {
        NOTHING,
        /** An argument in the option's own word, or none. */
        SUFFIX,
        ARGUMENT
    }

    private record Known(String name, Takes takes, List<String> spellings) {
        Known(String name, Takes takes, String... spellings) {
            this(name, takes, List.of(spellings));
        }
    }

    private static final List<Known> OPTIONS = List.of(
            new Known("-b", Takes.NOTHING, "-b", "--binary"),
            new Known("-E", Takes.NOTHING, "-E", "-r", "--regexp-extended"),
            new Known("-e", Takes.ARGUMENT, "-e", "--expression"),
            new Known("-f", Takes.ARGUMENT, "-f", "--file"),
            new Known("-i", Takes.SUFFIX, "-i", "--in-place"),
            new Known("-l", Takes.ARGUMENT, "-l", "--line-length"),
            new Known("-n", Takes.NOTHING, "-n", "--quiet", "--silent"),
            new Known("-s", Takes.NOTHING, "-s", "--separate"),
            new Known("-u", Takes.NOTHING, "-u", "--unbuffered"),
            new Known("-z", Takes.NOTHING, "-z", "--null-data", "--zero-terminated"),
            new Known("--debug", Takes.NOTHING, "--debug"),
            new Known("--follow-symlinks", Takes.NOTHING, "--follow-symlinks"),
            new Known("--help", Takes.NOTHING, "--help"),
            new Known("--posix", Takes.NOTHING, "--posix"),
            new Known("--sandbox", Takes.NOTHING, "--sandbox"),
            new Known("--version", Takes.NOTHING, "--version"));

    /** These are refsed's, and must be spelt out, so that they spoil none of GNU's abbreviations. */
    private static final List<Known> OWN_OPTIONS = List.of(
            new Known("--dialect", Takes.ARGUMENT, "--dialect"),
            new Known("--strict", Takes.SUFFIX, "--strict"),
            new Known("--trace", Takes.NOTHING, "--trace"));

    /**
     * Clause gnu.command-line.basic: options may follow operands, up to a {@code --}, unless POSIXLY_CORRECT is set.
     */
    public static GnuArguments of(List<String> words, boolean posixlyCorrect) {
        Cutter cutter = new Cutter(words);
        boolean optionsEnded = false;
        for (; cutter.at < words.size(); cutter.at++) {
            String word = words.get(cutter.at);
            if (optionsEnded || !word.startsWith("-") || word.equals("-")) {
                cutter.operands.add(new Operand(word, cutter.at));
                optionsEnded |= posixlyCorrect;
            } else if (word.equals("--")) {
                optionsEnded = true;
            } else if (word.startsWith("--")) {
                cutter.longOption(word);
            } else {
                cutter.letters(word);
            }
        }
        return new GnuArguments(List.copyOf(cutter.options), List.copyOf(cutter.operands));
    }

    /** The name of the option that this spells or abbreviates, if there is just one. */
    public static Optional<String> nameOf(String spelling) {
        List<Known> known = spelt(spelling);
        return known.size() == 1 ? Optional.of(known.get(0).name()) : Optional.empty();
    }

    /** Clause gnu.long-options.basic: a long option may be cut short. */
    private static List<Known> spelt(String spelling) {
        for (Known own : OWN_OPTIONS) {
            if (own.name().equals(spelling)) {
                return List.of(own);
            }
        }
        List<Known> found = new ArrayList<>();
        for (Known known : OPTIONS) {
            for (String whole : known.spellings()) {
                if (spelling.length() > 2 ? whole.startsWith(spelling) : whole.equals(spelling)) {
                    found.add(known);
                    break;
                }
            }
        }
        return found;
    }

    private static final class Cutter {
        final List<String> words;
        final List<Given> options = new ArrayList<>();
        final List<Operand> operands = new ArrayList<>();
        int at;

        Cutter(List<String> words) {
            this.words = words;
        }

        void longOption(String word) {
            int equals = word.indexOf('=');
            if (equals < 0) {
                add(word, Optional.empty());
            } else {
                add(word.substring(0, equals), Optional.of(word.substring(equals + 1)));
            }
        }

        /** The first letter that takes an argument takes the rest of the word, so {@code -iE} has a suffix. */
        void letters(String word) {
            for (int from = 1; from < word.length(); from = word.offsetByCodePoints(from, 1)) {
                String letter = "-" + Encoding.text(word.codePointAt(from));
                List<Known> known = spelt(letter);
                if (!known.isEmpty() && known.get(0).takes() != Takes.NOTHING) {
                    add(letter, from + 1 < word.length() ? Optional.of(word.substring(from + 1)) : Optional.empty());
                    return;
                }
                add(letter, Optional.empty());
            }
        }

        private void add(String spelling, Optional<String> attached) {
            int word = at;
            List<Known> known = spelt(spelling);
            boolean takesNextWord = known.size() == 1 && known.get(0).takes() == Takes.ARGUMENT && attached.isEmpty();
            Optional<String> value = takesNextWord && at + 1 < words.size() ? Optional.of(words.get(++at)) : attached;
            String name = known.size() == 1 ? known.get(0).name() : spelling;
            options.add(new Given(name, spelling, value, word, !operands.isEmpty(), fault(spelling, known, value)));
        }

        private static Optional<String> fault(String spelling, List<Known> known, Optional<String> value) {
            if (known.size() != 1) {
                return Optional.of(
                        known.isEmpty()
                                ? "unknown option " + spelling
                                : "option " + spelling + " is ambiguous: spell more of it");
            }
            if (known.get(0).takes() == Takes.ARGUMENT && value.isEmpty()) {
                return Optional.of("option " + spelling + " requires an argument");
            }
            return known.get(0).takes() == Takes.NOTHING && value.isPresent()
                    ? Optional.of("option " + spelling + " takes no argument")
                    : Optional.empty();
        }
    }
}
