package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.fuzzer.Repertoire.Capability;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Modifier;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.grammar.tree.gnu.GnuModifier;

/** Gives functions their addresses. */
record AddressMaker(Recipe recipe, RegexMaker regexes, int lineCount) {
    /** With that probability the function gets an address or, if it takes two, perhaps a range. */
    Command sometimes(double probability, EditFunction function) {
        if (!recipe.chance(probability)) {
            return Trees.always(function);
        }
        boolean range = takesRange(function) && recipe.uses(Ingredient.RANGE, 0.5);
        return Command.of(range ? range() : List.of(address(false)), recipe.uses(Ingredient.NEGATION, 0.25), function);
    }

    List<Address> range() {
        Address first = address(false);
        if (recipe.uses(Ingredient.LINE_ZERO, 0.4)) {
            return List.of(new Address.Line(0), context(regexes.plain()));
        } else if (recipe.uses(Ingredient.RELATIVE_END, 0.6)) {
            int number = recipe.between(0, 3);
            return List.of(
                    first,
                    recipe.chance(0.5) || !recipe.can(Capability.MULTIPLE_END)
                            ? new GnuAddress.Following(number)
                            : new GnuAddress.UpToMultiple(number));
        } else if (first instanceof Address.Line line && recipe.chance(0.3)) {
            return List.of(first, new Address.Line(line.number() + recipe.between(1, 3)));
        }
        return List.of(first, address(true));
    }

    private Address address(boolean endsRange) {
        if (recipe.uses(Ingredient.LAST_LINE, 0.2)) {
            return new Address.LastLine();
        } else if (recipe.uses(Ingredient.STEP, 0.3)) {
            return new GnuAddress.EveryNth(recipe.between(0, 4), recipe.between(1, 4));
        } else if (recipe.chance(0.35)) {
            return new Address.Line(recipe.between(1, Math.max(1, lineCount) + (recipe.chance(0.1) ? 1 : 0)));
        }
        boolean empty = recipe.uses(Ingredient.EMPTY_REGEX, endsRange ? 0.2 : 0.08);
        return empty ? new Address.Context(Pattern.EMPTY) : context(regexes.plain());
    }

    Address context(Pattern pattern) {
        List<Modifier> modifiers = new ArrayList<>();
        if (recipe.can(Capability.ADDRESS_IGNORE_CASE) && recipe.uses(Ingredient.IGNORE_CASE, 0.5)) {
            modifiers.add(GnuModifier.IGNORE_CASE);
        }
        if (recipe.uses(Ingredient.MULTILINE, 0.6)) {
            modifiers.add(GnuModifier.MULTILINE);
        }
        return new Address.Context(pattern, modifiers);
    }

    private boolean takesRange(EditFunction function) {
        if (recipe.can(Capability.RANGE_ON_OUTPUT)) {
            return !(function instanceof EditFunction.Quit
                    || function instanceof GnuFunction.QuitWithStatus
                    || function instanceof GnuFunction.QuitSilently);
        }
        return !(function instanceof EditFunction.AppendText
                || function instanceof EditFunction.InsertText
                || function instanceof EditFunction.ReadFile
                || function instanceof EditFunction.Quit
                || function instanceof EditFunction.LineNumber);
    }
}
