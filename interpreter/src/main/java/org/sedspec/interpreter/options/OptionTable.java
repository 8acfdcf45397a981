package org.sedspec.interpreter.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The options of one sed. By default they follow the rules of XBD 12.
 *
 * @param abbreviations whether a long option may be shortened to a unique prefix
 * @param afterOperands whether options may follow operands
 */
public record OptionTable(List<Option> options, boolean abbreviations, boolean afterOperands) {
    /** Refsed's own, in every dialect. They cannot be abbreviated, so they make no sed's abbreviation ambiguous. */
    private static final List<Option> REFSED_OPTIONS =
            List.of(Option.withArgument("--dialect"), Option.withOptionalArgument("--strict"), Option.flag("--trace"));

    public static OptionTable of(Option... options) {
        return new OptionTable(List.of(options), false, false);
    }

    public OptionTable withAbbreviations() {
        return new OptionTable(options, true, afterOperands);
    }

    public OptionTable withOptionsAfterOperands() {
        return new OptionTable(options, abbreviations, true);
    }

    /** Splits a command line into options and operands. A faulty option is recorded, not refused. */
    public Arguments parse(List<String> words) {
        return new OptionParser(this, words).parse();
    }

    /** The name of the option that this spells or abbreviates, if there is exactly one. */
    public Optional<String> nameOf(String spelling) {
        List<Option> matches = matching(spelling);
        return matches.size() == 1 ? Optional.of(matches.get(0).name()) : Optional.empty();
    }

    List<Option> matching(String spelling) {
        for (Option own : REFSED_OPTIONS) {
            if (own.name().equals(spelling)) {
                return List.of(own);
            }
        }
        boolean prefix = abbreviations && spelling.length() > 2;
        List<Option> matches = new ArrayList<>();
        for (Option option : options) {
            for (String whole : option.spellings()) {
                if (prefix ? whole.startsWith(spelling) : whole.equals(spelling)) {
                    matches.add(option);
                    break;
                }
            }
        }
        return matches;
    }
}
