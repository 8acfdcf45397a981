package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.sedspec.features.Profile;

/** The ingredients and the alphabet of one run, and the dice that all its choices come from. */
final class Recipe {
    private static final List<Double> DENSITIES = List.of(0.12, 0.2, 0.2, 0.3, 0.45);
    private static final String MULTIBYTE = "éè€𝄞";
    private static final String PUNCTUATION = " \t.*[]^$\\/&-n1+?(|{;";

    private final SplittableRandom random;
    private final Profile profile;
    private final Set<Ingredient> ingredients = EnumSet.noneOf(Ingredient.class);
    private final List<Integer> alphabet = new ArrayList<>();

    Recipe(SplittableRandom random, Profile profile) {
        this.random = random;
        this.profile = profile;
        double density = pick(DENSITIES);
        for (Ingredient ingredient : Ingredient.values()) {
            double share = ingredient.share * (ingredient.kind == Ingredient.Kind.FUNCTION ? density : 1);
            if ((isGnu() || !ingredient.isGnu()) && chance(share)) {
                ingredients.add(ingredient);
            }
        }
        if (isGnu()) {
            ingredients.remove(Ingredient.MINIMAL);
        } else if (!profile.equals(Profile.POSIX_2024)) {
            ingredients.removeAll(List.of(Ingredient.EXTENDED, Ingredient.IGNORE_CASE));
        }
        chooseAlphabet();
    }

    private void chooseAlphabet() {
        pick(List.of("ab", "aab", "aabbc", "abc")).codePoints().forEach(alphabet::add);
        if (has(Ingredient.IGNORE_CASE) || has(Ingredient.CASE_CONVERSION)) {
            alphabet.addAll(List.of((int) 'A', (int) 'B'));
        }
        if (has(Ingredient.MULTIBYTE) && (isGnu() || !has(Ingredient.IGNORE_CASE))) {
            alphabet.addAll(some(1, 2, () -> pick(isGnu() ? MULTIBYTE + "É" : MULTIBYTE)));
        }
        if (has(Ingredient.WORDS)) {
            alphabet.addAll(List.of((int) ' ', pick(" -_1\t")));
        }
        if (uses(Ingredient.ESCAPES, 0.4)) {
            alphabet.add((int) '\t');
        }
        if (uses(Ingredient.NUL_DATA, 0.5)) {
            alphabet.add((int) '\n');
        }
        if (has(Ingredient.PUNCTUATION)) {
            alphabet.addAll(some(1, 3, () -> pick(PUNCTUATION)));
        }
    }

    Profile profile() {
        return profile;
    }

    boolean isGnu() {
        return profile.equals(Profile.GNU);
    }

    boolean has(Ingredient ingredient) {
        return ingredients.contains(ingredient);
    }

    /** Whether to use the ingredient here, if the run has it at all. */
    boolean uses(Ingredient ingredient, double probability) {
        return has(ingredient) && chance(probability);
    }

    List<Ingredient> functions() {
        return ingredients.stream()
                .filter(ingredient -> ingredient.kind == Ingredient.Kind.FUNCTION)
                .toList();
    }

    /** The alphabet is small, so that REs match often. */
    int character() {
        return pick(alphabet);
    }

    /** The character as a script is to have it: perhaps as an escape. */
    int spelled(int character) {
        return uses(Ingredient.ESCAPES, 0.4) ? pick(EscapeMark.SPELLINGS).of(character) : character;
    }

    String spelled(String text) {
        StringBuilder spelled = new StringBuilder();
        text.codePoints().forEach(character -> spelled.appendCodePoint(spelled(character)));
        return spelled.toString();
    }

    String word(int shortest, int longest) {
        return String.join("", some(shortest, longest, () -> Character.toString(character())));
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    int pick(String characters) {
        return pick(characters.codePoints().boxed().toList());
    }

    <T> List<T> some(int fewest, int most, Supplier<T> maker) {
        List<T> made = new ArrayList<>();
        for (int count = between(fewest, most); count > 0; count--) {
            made.add(maker.get());
        }
        return made;
    }
}
