package org.sedspec.fuzzer;

import static org.sedspec.fuzzer.Trees.always;
import static org.sedspec.fuzzer.Trees.at;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction.AppendText;
import org.sedspec.grammar.tree.EditFunction.Block;
import org.sedspec.grammar.tree.EditFunction.Exchange;
import org.sedspec.grammar.tree.EditFunction.Hold;
import org.sedspec.grammar.tree.EditFunction.HoldAppend;
import org.sedspec.grammar.tree.EditFunction.InsertText;
import org.sedspec.grammar.tree.EditFunction.Label;
import org.sedspec.grammar.tree.EditFunction.LineNumber;
import org.sedspec.grammar.tree.EditFunction.Print;
import org.sedspec.grammar.tree.EditFunction.Substitute;
import org.sedspec.grammar.tree.EditFunction.Test;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.SubstituteFlags;

/** Commands that set a piece of hidden state, and commands that print it. Each piece goes by its ingredient. */
record StateProbes(Recipe recipe, RegexMaker regexes, AddressMaker addresses, ArgumentMaker arguments) {
    private static final List<Ingredient> STATES = List.of(
            Ingredient.TEST,
            Ingredient.TEST,
            Ingredient.TEST,
            Ingredient.EMPTY_REGEX,
            Ingredient.EMPTY_REGEX,
            Ingredient.APPEND,
            Ingredient.APPEND,
            Ingredient.HOLD,
            Ingredient.RANGE,
            Ingredient.RANGE,
            Ingredient.LAST_LINE,
            Ingredient.LINE_NUMBER);

    /** One of the run's states, some more often than others; the pattern space is always among them. */
    Ingredient state() {
        return recipe.pick(Stream.concat(STATES.stream().filter(recipe::has), Stream.of(Ingredient.SUBSTITUTE))
                .toList());
    }

    /** Gives the hold space and the last RE a value, since the text promises neither at the start. */
    List<Command> firstLine() {
        List<Command> commands = new ArrayList<>();
        if (recipe.has(Ingredient.HOLD) && !recipe.has(Ingredient.CUSTOMS)) {
            commands.add(always(new Hold()));
            if (recipe.chance(0.4)) {
                Pattern everything = Pattern.of(Trees.star(new Regex.AnyCharacter()));
                commands.add(always(new Substitute(everything, List.of(), SubstituteFlags.NONE)));
                commands.add(always(new Exchange()));
            }
        }
        if (recipe.uses(Ingredient.EMPTY_REGEX, 0.9)) {
            commands.add(always(arguments.substitute(regexes.plain())));
        }
        return commands.isEmpty() ? commands : List.of(at(new Address.Line(1), new Block(commands)));
    }

    List<Command> set(Ingredient state) {
        return switch (state) {
            case TEST, EMPTY_REGEX -> List.of(addresses.sometimes(0.15, arguments.substitute(regexes.plain())));
            case APPEND -> List.of(addresses.sometimes(0.15, new AppendText(arguments.text('a'))));
            case HOLD -> List.of(addresses.sometimes(0.3, recipe.chance(0.5) ? new Hold() : new HoldAppend()));
            default -> List.of();
        };
    }

    List<Command> show(Ingredient state) {
        return switch (state) {
            case TEST -> flag();
            case EMPTY_REGEX ->
                List.of(
                        recipe.chance(0.7)
                                ? addresses.sometimes(0.2, arguments.showMatch(Pattern.EMPTY))
                                : at(new Address.Context(Pattern.EMPTY), new Print()));
            case HOLD -> List.of(always(new Exchange()), always(new Print()), always(new Exchange()));
            case RANGE ->
                List.of(Command.of(
                        addresses.range(),
                        recipe.uses(Ingredient.NEGATION, 0.25),
                        recipe.chance(0.5) ? new Print() : new Block(List.of(always(new LineNumber())))));
            case LAST_LINE -> List.of(at(new Address.LastLine(), new LineNumber()));
            case LINE_NUMBER -> List.of(always(new LineNumber()));
            default -> List.of(addresses.sometimes(0.2, new Print()));
        };
    }

    private List<Command> flag() {
        String label = arguments.label();
        return List.of(always(new Test(label)), always(new InsertText(arguments.text('i'))), always(new Label(label)));
    }
}
