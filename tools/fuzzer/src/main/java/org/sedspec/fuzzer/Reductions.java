package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sedspec.fuzzer.Case.Option;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction.Block;
import org.sedspec.grammar.tree.EditFunction.Substitute;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;

/** The cases that are one step smaller than a given one. Many will be unfair or malformed; the oracle drops those. */
final class Reductions {
    /** The coarse ones come first, since they save the most starts. */
    static final List<Function<Case, List<Case>>> PASSES = List.of(
            example -> scripts(example, cuts(example.commands())),
            Reductions::fewerLines,
            Reductions::plainerCalls,
            example ->
                    scripts(example, plainer(example.commands(), example.lines().size())),
            Reductions::plainerLines,
            Reductions::fewerLetters);

    private static final int MOST_LINES_TRIED = 4;

    private Reductions() {}

    private static List<Case> scripts(Case example, List<List<Command>> scripts) {
        return scripts.stream().map(example::withCommands).toList();
    }

    private static List<List<Command>> cuts(List<Command> commands) {
        List<List<Command>> cuts = Edits.cuts(commands);
        for (int at = 0; at < commands.size(); at++) {
            Command command = commands.get(at);
            if (command.function() instanceof Block block) {
                cuts.add(Edits.splice(commands, at, at + 1, block.commands()));
                if (block.commands().size() == 1) {
                    cuts.add(Edits.splice(
                            commands,
                            at,
                            at + 1,
                            List.of(Trees.with(command, block.commands().get(0).function()))));
                }
            }
        }
        cuts.addAll(Edits.swaps(commands, command -> inBlock(command, Reductions::cuts)));
        return cuts;
    }

    private static List<Command> inBlock(Command command, Function<List<Command>, List<List<Command>>> smaller) {
        return command.function() instanceof Block block
                ? smaller.apply(block.commands()).stream()
                        .map(commands -> Trees.with(command, new Block(commands)))
                        .toList()
                : List.of();
    }

    private static List<List<Command>> plainer(List<Command> commands, int lineCount) {
        return Edits.swaps(commands, command -> {
            List<Command> plainer = new ArrayList<>();
            Edits.cuts(command.addresses()).forEach(rest -> plainer.add(Command.of(rest, false, command.function())));
            if (command.negated()) {
                plainer.add(Command.of(command.addresses(), false, command.function()));
            }
            if (command.negated() || command.addresses().size() == 2) {
                lines(lineCount).forEach(line -> plainer.add(Trees.at(line, command.function())));
            }
            FunctionReductions.of(command.function()).forEach(function -> plainer.add(Trees.with(command, function)));
            Edits.swaps(command.addresses(), address -> plainer(address, lineCount))
                    .forEach(addresses -> plainer.add(Trees.with(command, addresses)));
            plainer.addAll(inBlock(command, inner -> plainer(inner, lineCount)));
            return plainer;
        });
    }

    private static List<Address> plainer(Address address, long lineCount) {
        if (address instanceof Address.Line line) {
            return lines(line.number() - 1);
        }
        List<Address> plainer = lines(lineCount);
        if (address instanceof Address.Context context) {
            Edits.cuts(context.modifiers()).forEach(rest -> plainer.add(new Address.Context(context.pattern(), rest)));
            for (Regex regex : RegexReductions.of(context.pattern().regex())) {
                plainer.add(new Address.Context(
                        Pattern.of(RegexReductions.renumbered(regex, RegexReductions.groups(regex))),
                        context.modifiers()));
            }
        }
        return plainer;
    }

    /** The first few line numbers, and the highest. */
    private static List<Address> lines(long highest) {
        List<Address> lines = new ArrayList<>();
        for (long number = 1; number <= highest; number++) {
            if (number <= MOST_LINES_TRIED || number == highest) {
                lines.add(new Address.Line(number));
            }
        }
        return lines;
    }

    private static List<Case> fewerLines(Case example) {
        List<Optional<List<String>>> inputs = example.inputs();
        List<Case> smaller = new ArrayList<>();
        Edits.cuts(inputs).stream()
                .filter(rest -> !rest.isEmpty())
                .forEach(rest -> smaller.add(example.withInputs(rest)));
        int before = 0;
        for (int file = 0; file < inputs.size(); file++) {
            List<String> lines = inputs.get(file).orElse(List.of());
            for (List<String> rest : Edits.cuts(lines)) {
                smaller.add(withLines(example, file, rest));
            }
            for (int count = Math.min(lines.size(), MOST_LINES_TRIED); count > 0; count--) {
                // Several lines at once keep a script in step that reads several in a cycle.
                for (int from = 0; from + count <= (count == 1 ? lines.size() : count); from++) {
                    smaller.add(renumbered(
                            withLines(example, file, Edits.splice(lines, from, from + count, List.of())),
                            before + from + count,
                            count));
                }
            }
            before += lines.size();
        }
        return smaller;
    }

    private static Case withLines(Case example, int file, List<String> lines) {
        return example.withInputs(Edits.splice(example.inputs(), file, file + 1, List.of(Optional.of(lines))));
    }

    /** With the line numbers in the script following their lines, now that {@code count} up to {@code last} have gone. */
    private static Case renumbered(Case example, long last, int count) {
        UnaryOperator<Address> follow = address -> address instanceof Address.Line line && line.number() > last
                ? new Address.Line(line.number() - count)
                : address;
        return example.withCommands(rewritten(
                example.commands(),
                command -> Trees.with(
                        command, command.addresses().stream().map(follow).toList())));
    }

    private static List<Command> rewritten(List<Command> commands, UnaryOperator<Command> change) {
        return commands.stream()
                .map(command -> command.function() instanceof Block block
                        ? Trees.with(command, new Block(rewritten(block.commands(), change)))
                        : command)
                .map(change)
                .toList();
    }

    private static List<Case> plainerCalls(Case example) {
        List<Case> plainer = new ArrayList<>();
        for (Option option : Option.values()) {
            Case without = example.without(option);
            plainer.add(
                    option == Option.OPERANDS ? without.withInputs(List.of(Optional.of(example.lines()))) : without);
        }
        if (example.has(Option.QUIET_COMMENT)) {
            plainer.add(swapped(example, Option.QUIET_COMMENT, Option.QUIET));
        }
        if (example.has(Option.IN_PLACE)) {
            plainer.add(swapped(example, Option.IN_PLACE, Option.SEPARATE));
        }
        return plainer;
    }

    private static Case swapped(Case example, Option old, Option plainer) {
        Set<Option> options = EnumSet.of(plainer);
        options.addAll(example.without(old).options());
        return new Case(example.commands(), options, example.inputs());
    }

    private static List<Case> plainerLines(Case example) {
        Function<Optional<List<String>>, List<Optional<List<String>>>> edits =
                file -> Edits.swaps(file.orElse(List.of()), Edits::of).stream()
                        .map(Optional::of)
                        .toList();
        return Edits.swaps(example.inputs(), edits).stream()
                .map(example::withInputs)
                .toList();
    }

    /** No smaller, but easier to read: a short line that the bug does not need as it is gets a letter of its own. */
    static List<Case> letteredLines(Case example) {
        List<Case> lettered = new ArrayList<>();
        int number = 0;
        for (int file = 0; file < example.inputs().size(); file++) {
            List<String> lines = example.inputs().get(file).orElse(List.of());
            for (int at = 0; at < lines.size(); at++) {
                String letter = lines.get(at).length() > 1 ? lines.get(at) : Character.toString('a' + number % 26);
                lettered.add(withLines(example, file, Edits.splice(lines, at, at + 1, List.of(letter))));
                number++;
            }
        }
        return lettered;
    }

    /** An unusual character turns into a letter in the input and in the REs at once, so that they still match. */
    private static List<Case> fewerLetters(Case example) {
        List<Case> plainer = new ArrayList<>();
        String input = String.join("", example.lines());
        for (int unusual : input.codePoints()
                .distinct()
                .filter(used -> used < 'a' || used > 'c')
                .toArray()) {
            "abc".chars().forEach(letter -> plainer.add(relettered(example, unusual, letter)));
        }
        return plainer;
    }

    private static Case relettered(Case example, int from, int to) {
        UnaryOperator<Pattern> inPattern = pattern -> Pattern.of(RegexReductions.rewritten(
                pattern.regex(), part -> part.equals(new Regex.Literal(from)) ? new Regex.Literal(to) : part));
        List<Command> commands = rewritten(
                example.commands(),
                command -> Command.of(
                        command.addresses().stream()
                                .map(address -> address instanceof Address.Context context
                                        ? new Address.Context(inPattern.apply(context.pattern()), context.modifiers())
                                        : address)
                                .toList(),
                        command.negated(),
                        command.function() instanceof Substitute old
                                ? new Substitute(inPattern.apply(old.pattern()), old.replacement(), old.flags())
                                : command.function()));
        UnaryOperator<String> inLine = line -> line.replace(Character.toString(from), Character.toString(to));
        return new Case(
                commands,
                example.options(),
                example.inputs().stream()
                        .map(file ->
                                file.map(lines -> lines.stream().map(inLine).toList()))
                        .toList());
    }
}
