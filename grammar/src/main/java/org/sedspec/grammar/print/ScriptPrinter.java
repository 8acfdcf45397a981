package org.sedspec.grammar.print;

import java.util.List;
import java.util.stream.Collectors;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.Script;

/**
 * Writes a tree as script text, one command a line, in the most portable spelling. Parsing the text gives the same tree,
 * but for positions and the order within bracket expressions.
 *
 * <p>A tree that no text spells is an {@link IllegalArgumentException}: a repeated sequence or an inner alternation with
 * no group round it, a newline in a bracket expression, and in a BRE a minimal repetition or an anchor in mid-branch.
 */
public final class ScriptPrinter {
    private final Syntax syntax;

    public ScriptPrinter(Syntax syntax) {
        this.syntax = syntax;
    }

    /** Every line ends with a newline, but for a last a, c or i with no text, which GNU sed would give an empty line. */
    public String print(Script script) {
        StringBuilder text = new StringBuilder(script.quiet() ? "#n\n" : "");
        print(script.commands(), "", text);
        if (syntax.has(Syntax.Choice.GNU_CONSTRUCTS) && endsWithNoText(script.commands())) {
            text.setLength(text.length() - 1);
        }
        return text.toString();
    }

    /** One command with no final newline; of a block, only the line that opens it. */
    public String print(Command command) {
        return command.addresses().stream().map(this::print).collect(Collectors.joining(","))
                + (command.negated() ? "!" : "")
                + command.function().accept(new FunctionPrinter(syntax));
    }

    public String print(Address address) {
        if (address instanceof Address.Context context) {
            Regex regex = context.pattern().regex();
            char delimiter = RegexPrinter.delimiterFor(regex);
            return (delimiter == '/' ? "" : "\\")
                    + delimiter
                    + RegexPrinter.print(regex, syntax, delimiter)
                    + delimiter
                    + GnuPrinter.print(context.modifiers());
        }
        if (address instanceof Address.Extension extension) {
            return GnuPrinter.print(extension);
        }
        return address instanceof Address.Line line ? Long.toString(line.number()) : "$";
    }

    /** An RE as it stands between slashes. */
    public String print(Regex regex) {
        return RegexPrinter.print(regex, syntax, '/');
    }

    private void print(List<Command> commands, String indent, StringBuilder text) {
        for (Command command : commands) {
            text.append(indent).append(print(command)).append('\n');
            if (command.function() instanceof EditFunction.Block block) {
                print(block.commands(), indent + "  ", text);
                text.append(indent).append("}\n");
            }
        }
    }

    private static boolean endsWithNoText(List<Command> commands) {
        List<EditFunction> empty = List.of(
                new EditFunction.AppendText(""), new EditFunction.ChangeText(""), new EditFunction.InsertText(""));
        return !commands.isEmpty()
                && empty.contains(commands.get(commands.size() - 1).function());
    }
}
