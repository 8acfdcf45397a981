package org.sedspec.lint.rule;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.WrittenCommand;
import org.sedspec.grammar.tree.Address;
import org.sedspec.lint.command.ParsedScript;

/** The finders of the rules about commands and their ranges. */
final class CommandRules {
    private CommandRules() {}

    static Stream<Span> readsEmptyHoldSpace(ParsedScript script) {
        return script.firstOf("gGx").filter(any -> !script.uses("h")).map(WrittenCommand::verb).stream();
    }

    static Stream<Span> lists(ParsedScript script) {
        return verbs(script, command -> command.is("l"));
    }

    static Stream<Span> readsWrittenFile(ParsedScript script) {
        Set<String> written = Set.copyOf(script.writtenFiles());
        return verbs(
                script,
                command -> command.is("r")
                        && written.contains(command.argument())
                        && !command.argument().equals("/dev/null"));
    }

    static Stream<Span> deletesAfterQueueing(ParsedScript script) {
        List<WrittenCommand> commands = script.commands();
        return IntStream.range(1, commands.size())
                .filter(at -> commands.get(at).is("d") && commands.get(at - 1).is("ar"))
                .mapToObj(at -> commands.get(at).verb());
    }

    static Stream<Span> changesOutsideRange(ParsedScript script) {
        return verbs(
                script, command -> changesRange(command) && command.command().negated());
    }

    static Stream<Span> changesOpenRange(ParsedScript script) {
        return verbs(
                script,
                command -> changesRange(command)
                        && !command.command().negated()
                        && !(command.command().addresses().get(1) instanceof Address.LastLine));
    }

    /** An n or an N can read past the line number that ends a range. */
    static Stream<Span> mayMissEndOfRange(ParsedScript script) {
        boolean readsOn = script.uses("nN");
        return script.commands().stream()
                .filter(command -> readsOn
                        && !command.is("c")
                        && command.command().addresses().size() == 2
                        && command.command().addresses().get(1) instanceof Address.Line)
                .map(command -> command.addresses().get(1));
    }

    private static boolean changesRange(WrittenCommand command) {
        return command.is("c") && command.command().addresses().size() == 2;
    }

    private static Stream<Span> verbs(ParsedScript script, Predicate<WrittenCommand> test) {
        return script.commands().stream().filter(test).map(WrittenCommand::verb);
    }
}
