package org.sedspec.lint.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.lint.rewrite.Suggestion;

/** Finds the constructs among the options. */
record OptionConstructs(CallReading reading) {
    static final String JOINED_SUFFIX = "-iSUFFIX";

    private static final String EXTENSIONS = "option.extensions";
    private static final List<String> ON_EVERY_SED = List.of("-e", "-f", "-n");
    private static final Suggestion JOIN_A_SUFFIX = Suggestion.advise(InPlaceAdvice.WITH_BACKUP);

    List<ConstructUse> all() {
        List<ConstructUse> found = new ArrayList<>();
        for (Given option : reading.options()) {
            String word = reading.call().words().get(option.word());
            if (option.afterOperand()
                    && found.stream().noneMatch(other -> other.key().equals("late option"))) {
                found.add(construct(
                        "late option",
                        word + " after an operand",
                        "option.after-operand",
                        option,
                        Suggestion.advise("put the options first")));
            }
            if (option.name().equals("-E") && followsScript(option)) {
                found.add(construct(
                        "late -E",
                        word + " after the script",
                        "option.extended",
                        option,
                        Suggestion.advise("put it before -e and -f")));
            } else if (option.spelling().equals("-i")) {
                inPlace(option).ifPresent(found::add);
            } else if (option.name().equals("-f") && option.value().equals(Optional.of("-"))) {
                found.add(construct(
                        "-f -",
                        "-f -",
                        "option.script-file-dash",
                        option,
                        Suggestion.advise("give the script with -e")));
            } else if (!ON_EVERY_SED.contains(option.spelling()) && !SedCall.hasUnknown(option.spelling())) {
                found.add(construct(option.spelling(), option.spelling(), EXTENSIONS, option, suggestion(option)));
            }
        }
        List<String> words = reading.call().words();
        int marker = words.indexOf("--");
        if (marker > 0
                && reading.pieces().size() == 1
                && !reading.has("-e")
                && !reading.has("-f")
                && reading.pieces().get(0).place().word() < marker) {
            Suggestion advice = Suggestion.advise("put it before the script");
            found.add(new ConstructUse(
                    ConstructUse.Part.OPTION,
                    "late option",
                    "-- after an operand",
                    "option.after-operand",
                    new Place(marker, "", 0, 2),
                    advice));
        }
        return found;
    }

    /** Whether a piece before it has a character that a BRE and an ERE take differently. */
    private boolean followsScript(Given option) {
        return reading.pieces().stream()
                .anyMatch(piece ->
                        piece.place().word() < option.word() && piece.text().matches("(?s).*[(){}|+?].*"));
    }

    private static Suggestion suggestion(Given option) {
        if (option.name().equals("-i")) {
            return JOIN_A_SUFFIX;
        }
        return List.of("-e", "-f", "-n", "-E").contains(option.name())
                        && !option.name().equals(option.spelling())
                ? Suggestion.advise("write " + option.name())
                : Suggestion.NONE;
    }

    /** What -i does depends on the word after it, which some seds take as the suffix. */
    private Optional<ConstructUse> inPlace(Given option) {
        List<String> words = reading.call().words();
        int after = option.word() + 1;
        String suffix = option.value().orElse("");
        String next = after < words.size() ? words.get(after) : "";
        if (SedCall.hasUnknown(suffix)
                || (suffix.isEmpty()
                        && (reading.isUnknownOption(after)
                                || (next.equals(String.valueOf(SedCall.UNKNOWN_WORDS)) && !isOnlyFile(after))))) {
            return Optional.empty();
        }
        Suggestion advice = JOIN_A_SUFFIX;
        String key;
        String name = "-i without a suffix";
        if (!suffix.isEmpty()) {
            key = suffix.contains("*") ? "-i*" : JOINED_SUFFIX;
            name = "-i" + suffix;
        } else if (reading.isSeparateSuffix(after)) {
            key = next.isEmpty() ? "-i ''" : "-i SUFFIX";
            name = "-i " + (next.isEmpty() ? "''" : next);
            advice = next.isEmpty() ? advice : Suggestion.advise("write -i" + next);
        } else if (next.startsWith("-")) {
            long scripts =
                    reading.options().stream().filter(CallReading::givesScript).count();
            key = "-i "
                    + (next.equals("-e")
                            ? (scripts > 1 ? "-e -e" : "-e")
                            : next.matches("-[a-z]*[Er].*") ? "-E" : "-n");
            name = "-i " + next;
        } else {
            key = reading.has("-e") || reading.has("-f") ? "-i FILE" : "-i SCRIPT";
        }
        return Optional.of(construct(key, name, EXTENSIONS, option, advice));
    }

    private boolean isOnlyFile(int word) {
        return reading.files().size() == 1 && reading.files().get(0).word() == word;
    }

    private ConstructUse construct(String key, String name, String clause, Given option, Suggestion suggestion) {
        return new ConstructUse(ConstructUse.Part.OPTION, key, name, clause, reading.place(option), suggestion);
    }
}
