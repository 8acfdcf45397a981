package org.sedspec.replay.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sedspec.scan.text.MappedText;

/**
 * Guesses what the shell's expansions stand for. Each becomes a word or, as in {@code "${n}p"}, a number. No word starts
 * with the letter of a function, a flag or an option, so a script parses only if each word is in an RE, a text or a name.
 */
final class Expansions {
    private static final List<String> WORDS = List.of("kiwi", "jam", "oak", "kelp", "jet", "olive");
    private static final int MOST_COMBINED = 4;

    private Expansions() {}

    static boolean isIn(String word) {
        return word.chars().anyMatch(MappedText::isUnknown);
    }

    /** In {@code sed $FLAGS 's/a/b/'} the expansion holds options, which nobody can guess, and not the script. */
    static List<String> withoutOptions(List<String> words) {
        List<String> kept = new ArrayList<>(words);
        for (int at = words.size() - 2; at >= 0; at--) {
            boolean whole = !kept.get(at).isEmpty() && kept.get(at).chars().allMatch(MappedText::isUnknown);
            boolean isArgument = at > 0 && kept.get(at - 1).matches("-[a-zA-Z]*[efl]|--(expression|file)");
            if (whole && !isArgument && kept.get(at + 1).matches("(?s)s([^\\w\\s]).*\\1.*\\1.*")) {
                kept.remove(at);
            }
        }
        return kept;
    }

    /** The ways to fill the words in, those with fewest numbers first. */
    static List<List<String>> guesses(List<String> words) {
        int places = words.stream().mapToInt(Expansions::placesForNumbers).sum();
        List<Integer> choices = new ArrayList<>();
        for (int choice = 0; choice < 1 << Math.min(places, MOST_COMBINED); choice++) {
            choices.add(choice);
        }
        choices.sort(Comparator.comparingInt(Integer::bitCount));
        return choices.stream().map(choice -> fill(words, choice)).toList();
    }

    /** Bit n of {@code numbers} says whether place n gets a number. Later places follow the last bit. */
    private static List<String> fill(List<String> words, int numbers) {
        List<String> filled = new ArrayList<>();
        int place = 0;
        int wordCount = 0;
        int number = 0;
        for (String word : words) {
            StringBuilder text = new StringBuilder();
            for (int at = 0; at < word.length(); at++) {
                if (!MappedText.isUnknown(word.charAt(at))) {
                    text.append(word.charAt(at));
                } else if (mayBeNumber(word, at) && (numbers >> Math.min(place++, MOST_COMBINED - 1) & 1) == 1) {
                    number += 2;
                    text.append(number);
                } else {
                    text.append(WORDS.get(wordCount++ % WORDS.size()));
                }
            }
            filled.add(text.toString());
        }
        return filled;
    }

    private static int placesForNumbers(String word) {
        int places = 0;
        for (int at = 0; at < word.length(); at++) {
            places += MappedText.isUnknown(word.charAt(at)) && mayBeNumber(word, at) ? 1 : 0;
        }
        return places;
    }

    /** An address or a bound has something after it, and starts a command or follows one of a few signs. */
    private static boolean mayBeNumber(String word, int at) {
        return at + 1 < word.length() && (at == 0 || ";{,+~ \t\n".indexOf(word.charAt(at - 1)) >= 0);
    }
}
