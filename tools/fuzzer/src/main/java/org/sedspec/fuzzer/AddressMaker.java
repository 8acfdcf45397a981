package org.sedspec.fuzzer;

import java.util.List;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;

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
        if (first instanceof Address.Line line && recipe.chance(0.3)) {
            return List.of(first, new Address.Line(line.number() + recipe.between(1, 3)));
        }
        return List.of(first, address(true));
    }

    private Address address(boolean endsRange) {
        if (recipe.uses(Ingredient.LAST_LINE, 0.2)) {
            return new Address.LastLine();
        } else if (recipe.chance(0.35)) {
            return new Address.Line(recipe.between(1, Math.max(1, lineCount) + (recipe.chance(0.1) ? 1 : 0)));
        }
        boolean empty = recipe.uses(Ingredient.EMPTY_REGEX, endsRange ? 0.2 : 0.08);
        return new Address.Context(empty ? Pattern.EMPTY : regexes.plain());
    }

    private static boolean takesRange(EditFunction function) {
        return !(function instanceof EditFunction.AppendText
                || function instanceof EditFunction.InsertText
                || function instanceof EditFunction.ReadFile
                || function instanceof EditFunction.Quit
                || function instanceof EditFunction.LineNumber);
    }
}
