package org.sedspec.grammar.parse.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.Reliance;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.regex.RegexBuilder;
import org.sedspec.grammar.parse.script.ScriptParser.AddressContext;
import org.sedspec.grammar.parse.script.ScriptParser.BlockContext;
import org.sedspec.grammar.parse.script.ScriptParser.BranchContext;
import org.sedspec.grammar.parse.script.ScriptParser.CommandContext;
import org.sedspec.grammar.parse.script.ScriptParser.ContextAddressContext;
import org.sedspec.grammar.parse.script.ScriptParser.FileFunctionContext;
import org.sedspec.grammar.parse.script.ScriptParser.FunctionContext;
import org.sedspec.grammar.parse.script.ScriptParser.LabelContext;
import org.sedspec.grammar.parse.script.ScriptParser.LastLineAddressContext;
import org.sedspec.grammar.parse.script.ScriptParser.SubstituteContext;
import org.sedspec.grammar.parse.script.ScriptParser.TextFunctionContext;
import org.sedspec.grammar.parse.script.ScriptParser.TransliterateContext;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;

/** Clause script.command-form: makes one command from its addresses, its negation and its function. */
final class CommandBuilder {
    private final Parsing parsing;
    private final Labels labels;
    private final FileNames files;

    CommandBuilder(Parsing parsing, Labels labels) {
        this.parsing = parsing;
        this.labels = labels;
        files = new FileNames(parsing);
    }

    /** {@code inside} holds a block's commands, which are built already. */
    Optional<Command> build(CommandContext command, List<Command> inside) {
        List<Address> addresses = addresses(command);
        FunctionContext function = command.function();
        checkAddressCount(addresses.size(), command.NOT() != null, function.start);
        Optional<EditFunction> built =
                function instanceof LabelContext label ? labels.define(label) : Optional.of(function(function, inside));
        if (built.isEmpty()) {
            return Optional.empty();
        }
        int start = command.start.getStartIndex();
        Token last = function instanceof BlockContext ? function.start : function.stop;
        Position position = parsing.text.position(start);
        String text = parsing.text.slice(start, last.getStopIndex() + 1);
        return Optional.of(new Command(addresses, command.NOT() != null, built.get(), position, text));
    }

    private List<Address> addresses(CommandContext command) {
        List<Address> addresses = new ArrayList<>();
        if (command.addresses() == null) {
            return addresses;
        }
        for (AddressContext address : command.addresses().address()) {
            addresses.add(address(address));
        }
        if (addresses.get(0) instanceof Address.Line line && line.number() == 0) {
            if (addresses.size() == 2) {
                throw parsing.refuse(ErrorKind.RANGE_FROM_ZERO, Reliance.LINE_ZERO, command.start.getStartIndex());
            }
            parsing.note(Reliance.LINE_ZERO, command.start);
        }
        return addresses;
    }

    private Address address(AddressContext address) {
        if (address instanceof ContextAddressContext context) {
            try {
                return new Address.Context(RegexBuilder.inAddress(parsing, context.start, context.stop, false));
            } catch (Parsing.Refusal refusal) {
                throw refusal.within(ScriptErrors.unclosedAddress(context));
            }
        }
        if (address instanceof LastLineAddressContext) {
            return new Address.LastLine();
        }
        long number = parsing.number(address.start);
        if (number > Integer.MAX_VALUE) {
            parsing.note(Reliance.HUGE_NUMBER, address.start);
        }
        return new Address.Line(number);
    }

    /** Clause address.too-many: the colon takes none; a, i, q, r and = take one; the rest take two. */
    private void checkAddressCount(int count, boolean negated, Token verbToken) {
        int verb = parsing.lastCharacter(verbToken);
        boolean excess = verb == ':' ? count > 0 || negated : count == 2 && "aiqr=".indexOf(verb) >= 0;
        if (excess && "air=".indexOf(verb) >= 0 && parsing.has(Choice.RANGE_ON_OUTPUT_FUNCTIONS)) {
            parsing.note(Reliance.TOO_MANY_ADDRESSES, verbToken);
        } else if (excess) {
            throw parsing.refuse(
                    ErrorKind.EXCESS_ADDRESSES,
                    Reliance.TOO_MANY_ADDRESSES,
                    verbToken.getStartIndex(),
                    verbToken.getText());
        }
    }

    private EditFunction function(FunctionContext function, List<Command> inside) {
        return switch (parsing.lastCharacter(function.start)) {
            case '{' -> new EditFunction.Block(inside);
            case 'a' -> new EditFunction.AppendText(TextBuilder.text(parsing, (TextFunctionContext) function));
            case 'b', 't' -> labels.branch((BranchContext) function);
            case 'c' -> new EditFunction.ChangeText(TextBuilder.text(parsing, (TextFunctionContext) function));
            case 'd' -> new EditFunction.Delete();
            case 'D' -> new EditFunction.DeleteFirstLine();
            case 'g' -> new EditFunction.Get();
            case 'G' -> new EditFunction.GetAppend();
            case 'h' -> new EditFunction.Hold();
            case 'H' -> new EditFunction.HoldAppend();
            case 'i' -> new EditFunction.InsertText(TextBuilder.text(parsing, (TextFunctionContext) function));
            case 'l' -> new EditFunction.ListUnambiguously();
            case 'n' -> new EditFunction.Next();
            case 'N' -> new EditFunction.AppendNext();
            case 'p' -> new EditFunction.Print();
            case 'P' -> new EditFunction.PrintFirstLine();
            case 'q' -> new EditFunction.Quit();
            case 'r' -> new EditFunction.ReadFile(files.toRead(((FileFunctionContext) function).fileName()));
            case 's' -> new SubstituteBuilder(parsing, files).build((SubstituteContext) function);
            case 'w' -> new EditFunction.WriteFile(files.toWrite(((FileFunctionContext) function).fileName()));
            case 'x' -> new EditFunction.Exchange();
            case 'y' -> new TransliterateBuilder(parsing).build((TransliterateContext) function);
            case '=' -> new EditFunction.LineNumber();
            default -> throw new IllegalStateException("not a verb of the grammar: " + function.start);
        };
    }
}
