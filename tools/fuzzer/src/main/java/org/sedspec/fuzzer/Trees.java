package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.gnu.GnuFunction;

/** Short ways to build and to look into syntax trees. */
final class Trees {
    private Trees() {}

    static Command always(EditFunction function) {
        return Command.of(List.of(), false, function);
    }

    static Command at(Address address, EditFunction function) {
        return Command.of(List.of(address), false, function);
    }

    static Command unlessLast(EditFunction function) {
        return Command.of(List.of(new Address.LastLine()), true, function);
    }

    static Command with(Command command, EditFunction function) {
        return Command.of(command.addresses(), command.negated(), function);
    }

    static Command with(Command command, List<Address> addresses) {
        return Command.of(addresses, command.negated(), command.function());
    }

    static Regex sequence(List<Regex> parts) {
        return parts.size() == 1 ? parts.get(0) : new Regex.Concatenation(parts);
    }

    static Regex star(Regex body) {
        return new Regex.Repeat(body, 0, Regex.Repeat.UNBOUNDED, false);
    }

    /** The commands in the order of the script, those in blocks too. */
    static List<Command> all(List<Command> commands) {
        List<Command> all = new ArrayList<>();
        for (Command command : commands) {
            all.add(command);
            if (command.function() instanceof EditFunction.Block block) {
                all.addAll(all(block.commands()));
            }
        }
        return all;
    }

    /** The RE and every expression inside it, from left to right. */
    static List<Regex> all(Regex regex) {
        List<Regex> all = new ArrayList<>(List.of(regex));
        regex.children().forEach(child -> all.addAll(all(child)));
        return all;
    }

    /** The entire REs of the script. */
    static List<Regex> regexes(List<Command> commands) {
        List<Regex> regexes = new ArrayList<>();
        for (Command command : all(commands)) {
            for (Address address : command.addresses()) {
                if (address instanceof Address.Context context) {
                    regexes.add(context.pattern().regex());
                }
            }
            if (command.function() instanceof EditFunction.Substitute substitute) {
                regexes.add(substitute.pattern().regex());
            }
        }
        return regexes;
    }

    static Optional<String> wfile(EditFunction function) {
        if (function instanceof EditFunction.Substitute substitute) {
            return substitute.flags().file();
        } else if (function instanceof GnuFunction.WriteFirstLine write) {
            return Optional.of(write.file());
        }
        return function instanceof EditFunction.WriteFile write ? Optional.of(write.file()) : Optional.empty();
    }

    static Optional<String> rfile(EditFunction function) {
        if (function instanceof GnuFunction.ReadLine read) {
            return Optional.of(read.file());
        } else if (function instanceof GnuFunction.PrependFile prepend) {
            return Optional.of(prepend.file());
        }
        return function instanceof EditFunction.ReadFile read ? Optional.of(read.file()) : Optional.empty();
    }

    static boolean takesLabel(EditFunction function) {
        return function instanceof EditFunction.Label || function instanceof EditFunction.Jump;
    }

    /** The text of a, c or i. */
    static Optional<String> text(EditFunction function) {
        if (function instanceof EditFunction.AppendText append) {
            return Optional.of(append.text());
        } else if (function instanceof EditFunction.ChangeText change) {
            return Optional.of(change.text());
        }
        return function instanceof EditFunction.InsertText insert ? Optional.of(insert.text()) : Optional.empty();
    }
}
