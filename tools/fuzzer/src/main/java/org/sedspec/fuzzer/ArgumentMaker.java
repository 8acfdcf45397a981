package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sedspec.fuzzer.Repertoire.Capability;
import org.sedspec.grammar.tree.EditFunction.Substitute;
import org.sedspec.grammar.tree.EditFunction.Transliterate;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.ReplacementPart.Text;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.grammar.tree.gnu.CaseConversion;
import org.sedspec.grammar.tree.gnu.GnuModifier;

/** Makes what follows a command's verb. Texts differ from each other and from the input, so that their order shows. */
final class ArgumentMaker {
    private final Recipe recipe;
    private int texts;
    private int labels;

    ArgumentMaker(Recipe recipe) {
        this.recipe = recipe;
    }

    String text(char verb) {
        String name = Character.toUpperCase(verb) + Integer.toString(++texts);
        String text = recipe.uses(Ingredient.PUNCTUATION, 0.3) ? recipe.word(1, 2) + name : name;
        return text + (recipe.uses(Ingredient.NEWLINE, 0.2) ? "\n" + name + "\n" : "\n");
    }

    String label() {
        return "L" + ++labels;
    }

    String wfile() {
        return recipe.pick(List.of("out1", "out1", "out1", "out2", "out2", "out3"));
    }

    String rfile() {
        return recipe.uses(Ingredient.WRITE, 0.05) ? wfile() : recipe.pick(Case.RFILES);
    }

    Substitute substitute(Pattern pattern) {
        int mostParts = recipe.has(Ingredient.CASE_CONVERSION) ? 6 : 2;
        return new Substitute(pattern, recipe.some(0, mostParts, () -> part(pattern)), flags(pattern));
    }

    /** Shows where the match and each group fell. */
    Substitute showMatch(Pattern pattern) {
        List<ReplacementPart> parts = new ArrayList<>(List.of(new Text("<"), new ReplacementPart.WholeMatch()));
        for (int group = 1; group <= groupsOf(pattern); group++) {
            parts.addAll(List.of(new Text(","), new ReplacementPart.GroupMatch(group)));
        }
        parts.add(new Text(">"));
        return new Substitute(pattern, parts, flags(pattern));
    }

    Transliterate transliterate() {
        Supplier<Integer> character = () -> recipe.uses(Ingredient.NEWLINE, 0.2) ? '\n' : recipe.character();
        StringBuilder from = new StringBuilder();
        StringBuilder to = new StringBuilder();
        for (int replaced : new LinkedHashSet<>(recipe.some(1, 4, character))) {
            from.appendCodePoint(replaced);
            to.appendCodePoint(recipe.chance(0.2) ? 'y' : character.get());
        }
        return new Transliterate(from.toString(), to.toString());
    }

    private ReplacementPart part(Pattern pattern) {
        int groups = groupsOf(pattern);
        if (recipe.uses(Ingredient.CASE_CONVERSION, 0.45)) {
            return recipe.pick(List.of(CaseConversion.values()));
        } else if (groups > 0 && recipe.chance(0.5)) {
            return new ReplacementPart.GroupMatch(recipe.between(1, groups));
        } else if (recipe.chance(0.25)) {
            return new ReplacementPart.WholeMatch();
        } else if (recipe.uses(Ingredient.NEWLINE, 0.25)) {
            return new Text("\n");
        }
        return new Text(recipe.chance(0.4) ? "x" : recipe.word(1, 1));
    }

    /** The empty RE may well stand for one that has a group. No group is shown whose text the profile leaves open. */
    private int groupsOf(Pattern pattern) {
        if (recipe.avoidsAmbiguousGroups() && AmbiguousGroups.affectsGroups(pattern.regex())) {
            return 0;
        }
        return pattern.isEmpty() && recipe.uses(Ingredient.GROUP, 0.15) ? 1 : pattern.groupCount();
    }

    private SubstituteFlags flags(Pattern pattern) {
        boolean modifiable = !(recipe.can(Capability.PLAIN_EMPTY_REGEX) && pattern.isEmpty());
        boolean global = recipe.uses(Ingredient.GLOBAL, 0.45);
        int highest = recipe.has(Ingredient.LONG_LINES) && !recipe.can(Capability.ONE_DIGIT_OCCURRENCE) ? 12 : 3;
        return new SubstituteFlags(
                (!global || recipe.can(Capability.NUMBER_WITH_GLOBAL)) && recipe.uses(Ingredient.OCCURRENCE, 0.45)
                        ? recipe.between(2, highest)
                        : 1,
                global,
                modifiable && recipe.uses(Ingredient.IGNORE_CASE, 0.5),
                recipe.uses(Ingredient.PRINT_FLAG, 0.35),
                recipe.uses(Ingredient.WRITE, 0.4) ? Optional.of(wfile()) : Optional.empty(),
                modifiable && recipe.uses(Ingredient.MULTILINE, 0.7) ? List.of(GnuModifier.MULTILINE) : List.of());
    }
}
