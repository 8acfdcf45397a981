package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.sedspec.features.Profile;
import org.sedspec.fuzzer.Repertoire.Capability;
import org.sedspec.portability.TargetProfile;

/** The ingredients and the alphabet of one run, and the random numbers that all its choices come from. */
final class Recipe {
    private static final List<Double> DENSITIES = List.of(0.12, 0.2, 0.2, 0.3, 0.45);
    private static final String MULTIBYTE = "éè€𝄞";
    private static final String PUNCTUATION = " \t.*[]^$\\/&-n1+?(|{;";

    private final SplittableRandom random;
    private final Repertoire repertoire;
    private final TargetProfile target;
    private final Set<Ingredient> ingredients = EnumSet.noneOf(Ingredient.class);
    private final List<Integer> alphabet = new ArrayList<>();

    Recipe(SplittableRandom random, Profile profile) {
        this.random = random;
        this.repertoire = Repertoire.of(profile);
        this.target = TargetProfile.ofProfile(profile.id()).orElseThrow();
        double density = pick(DENSITIES);
        for (Ingredient ingredient : Ingredient.values()) {
            double share = ingredient.share * (ingredient.kind == Ingredient.Kind.FUNCTION ? density : 1);
            boolean available = repertoire.ingredients().contains(ingredient);
            // All of POSIX's are drawn in every profile, so that one seed gives like cases under each.
            if ((available || !ingredient.isExtension()) && chance(share) && available) {
                ingredients.add(ingredient);
            }
        }
        if (!hasRegexExtensions()) {
            ingredients.removeAll(List.of(Ingredient.ESCAPED_OPERATORS, Ingredient.MINIMAL));
        }
        chooseAlphabet();
    }

    private void chooseAlphabet() {
        pick(List.of("ab", "aab", "aabbc", "abc")).codePoints().forEach(alphabet::add);
        if (has(Ingredient.IGNORE_CASE) || has(Ingredient.CASE_CONVERSION)) {
            alphabet.addAll(List.of((int) 'A', (int) 'B'));
        }
        if (has(Ingredient.MULTIBYTE) && (can(Capability.MULTIBYTE_CASE) || !has(Ingredient.IGNORE_CASE))) {
            alphabet.addAll(some(1, 2, () -> pick(can(Capability.MULTIBYTE_CASE) ? MULTIBYTE + "É" : MULTIBYTE)));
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

    Repertoire repertoire() {
        return repertoire;
    }

    /** False in a run without -H, for a sed that needs it. */
    boolean hasRegexExtensions() {
        return has(Ingredient.ENHANCED) || !repertoire.ingredients().contains(Ingredient.ENHANCED);
    }

    boolean can(Capability capability) {
        return repertoire.has(capability);
    }

    /** Whether a case with such groups would be thrown away, since the profile does not define the result. */
    boolean avoidsAmbiguousGroups() {
        return AmbiguousGroups.areOpenIn(target);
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
