package org.sedspec.lint.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.WrittenCommand;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.lint.command.Edit;
import org.sedspec.lint.command.ParsedScript;
import org.sedspec.lint.rewrite.Location;
import org.sedspec.lint.rewrite.Suggestion;

/** The rule about an N that may run on the last line, where seds differ on whether the line is printed. */
final class AppendNextAtEnd {
    private static final List<Address> LAST_LINE = List.of(new Address.LastLine());

    private AppendNextAtEnd() {}

    static Stream<Span> find(ParsedScript script) {
        List<WrittenCommand> commands = script.commands();
        return IntStream.range(0, script.isQuiet() ? 0 : commands.size())
                .filter(index -> commands.get(index).is("N") && !isGuarded(commands, index))
                .mapToObj(index -> commands.get(index).verb());
    }

    /** Where each file has a last line of its own, q would quit after the first file. */
    static Suggestion suggest(Location location) {
        String advice = "write $!N to run the rest of the script on the last line";
        return location.script().line().takesFilesApart()
                ? Suggestion.advise(advice)
                : Suggestion.of(
                        advice + ", or $q;N to print it and stop as GNU sed does",
                        Edit.replace(
                                location.command().verb(), location.command().isBare() ? "$q;N" : "{$q;N;}"));
    }

    /** Whether a test for the last line keeps this N from it, with no read and no label between the two. */
    private static boolean isGuarded(List<WrittenCommand> commands, int index) {
        WrittenCommand next = commands.get(index);
        for (int at = index; at >= 0; at--) {
            WrittenCommand earlier = commands.get(at);
            if (at < index && earlier.is("nN:")) {
                return false;
            }
            boolean testsLast = earlier.command().addresses().equals(LAST_LINE);
            boolean onTheWay = earlier.block().map(block -> holds(block, next)).orElse(true);
            if (testsLast
                    && (earlier.command().negated() ? holds(earlier, next) : onTheWay && leaves(earlier.command()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean holds(WrittenCommand outer, WrittenCommand inner) {
        Optional<WrittenCommand> around = Optional.of(inner);
        while (around.isPresent() && around.get().start() != outer.start()) {
            around = around.get().block();
        }
        return around.isPresent();
    }

    /** Whether the commands after it are not run. */
    private static boolean leaves(Command command) {
        EditFunction function = command.function();
        if (function instanceof EditFunction.Block block) {
            return block.commands().stream().anyMatch(inner -> inner.addresses().isEmpty() && leaves(inner));
        }
        return function instanceof EditFunction.Quit
                || function instanceof EditFunction.Delete
                || function instanceof EditFunction.Branch
                || function instanceof EditFunction.ChangeText;
    }
}
