package org.sedspec.grammar.parse.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.Window;
import org.sedspec.grammar.parse.regex.RegexBuilder;
import org.sedspec.grammar.parse.script.ScriptParser.AddressContext;
import org.sedspec.grammar.parse.script.ScriptParser.CommandContext;
import org.sedspec.grammar.parse.script.ScriptParser.ContextAddressContext;
import org.sedspec.grammar.parse.script.ScriptParser.FunctionContext;
import org.sedspec.grammar.parse.script.ScriptParser.LabelContext;
import org.sedspec.grammar.parse.script.ScriptParser.LastLineAddressContext;
import org.sedspec.grammar.parse.script.ScriptParser.SubstituteContext;
import org.sedspec.grammar.parse.script.ScriptParser.TextFunctionContext;
import org.sedspec.grammar.parse.script.ScriptParser.TransliterateContext;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;

/** Clause script.command-form: makes one command from its addresses, its negation and its function. */
public final class CommandBuilder extends ScriptGrammar {
    private final Parsing parsing;

    public CommandBuilder(Parsing parsing) {
        super(
                parsing,
                new ScriptParser(new UnbufferedTokenStream<>(
                        new ScriptLexer(new Window(parsing, 0, parsing.text.length(), '/')))));
        this.parsing = parsing;
    }

    @Override
    protected void parseScript() {
        ((ScriptParser) parser).script();
    }

    @Override
    protected Optional<Command> build(ParserRuleContext rule, List<Command> inside) {
        CommandContext command = (CommandContext) rule;
        List<Address> addresses = addresses(command);
        FunctionContext function = command.function();
        checkAddressCount(parsing, addresses.size(), command.NOT() != null, function.start);
        Optional<EditFunction> built =
                function instanceof LabelContext ? labels.define(function) : Optional.of(function(function, inside));
        return built.isEmpty() ? Optional.empty() : Optional.of(command(parsing, command, addresses, built.get()));
    }

    /** Gives a command its negation, its place and its text. */
    public static Command command(
            Parsing parsing, ParserRuleContext rule, List<Address> addresses, EditFunction function) {
        int start = rule.start.getStartIndex();
        ParserRuleContext functionRule = (ParserRuleContext) rule.getChild(rule.getChildCount() - 1);
        Token last = function instanceof EditFunction.Block ? functionRule.start : functionRule.stop;
        String text = parsing.text.slice(start, last.getStopIndex() + 1);
        boolean negated = rule.getToken(ScriptLexer.NOT, 0) != null;
        return new Command(addresses, negated, function, parsing.text.position(start), text);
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
            checkLineZero(command, addresses.size());
        }
        return addresses;
    }

    /** Clause address.zero: no line has that number, and GNU sed gives it two meanings of its own. */
    private void checkLineZero(CommandContext command, int addressCount) {
        int at = command.start.getStartIndex();
        if (addressCount == 2) {
            throw parsing.refuse(ErrorKind.RANGE_FROM_ZERO, ScriptIssue.LINE_ZERO, at);
        }
        if (parsing.has(Choice.GNU_READINGS_REFUSED)) {
            boolean read = parsing.lastCharacter(command.function().start) == 'r';
            throw parsing.refuse(read ? ErrorKind.READ_AT_ZERO : ErrorKind.LINE_ZERO, ScriptIssue.LINE_ZERO, at);
        }
        parsing.note(ScriptIssue.LINE_ZERO, command.start);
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
            parsing.note(ScriptIssue.HUGE_NUMBER, address.start);
        }
        return new Address.Line(number);
    }

    /** Clause address.too-many: the colon takes none; a, i, q, r and = take one; the rest take two. */
    public static void checkAddressCount(Parsing parsing, int count, boolean negated, Token verbToken) {
        int verb = parsing.lastCharacter(verbToken);
        boolean excess = verb == ':' ? count > 0 || negated : count == 2 && "aiqr=".indexOf(verb) >= 0;
        if (excess && "air=".indexOf(verb) >= 0 && parsing.has(Choice.RANGE_ON_OUTPUT_FUNCTIONS)) {
            parsing.note(ScriptIssue.TOO_MANY_ADDRESSES, verbToken);
        } else if (excess) {
            throw parsing.refuse(
                    ErrorKind.EXCESS_ADDRESSES,
                    ScriptIssue.TOO_MANY_ADDRESSES,
                    verbToken.getStartIndex(),
                    verbToken.getText());
        }
    }

    private EditFunction function(FunctionContext function, List<Command> inside) {
        int verb = parsing.lastCharacter(function.start);
        return switch (verb) {
            case '{' -> new EditFunction.Block(inside);
            case 'a' -> new EditFunction.AppendText(TextBuilder.text(parsing, (TextFunctionContext) function));
            case 'b' -> new EditFunction.Branch(labels.target(function));
            case 'c' -> new EditFunction.ChangeText(TextBuilder.text(parsing, (TextFunctionContext) function));
            case 'i' -> new EditFunction.InsertText(TextBuilder.text(parsing, (TextFunctionContext) function));
            case 'r' -> new EditFunction.ReadFile(files.toRead(function));
            case 's' -> new SubstituteBuilder(parsing, files).build((SubstituteContext) function);
            case 't' -> new EditFunction.Test(labels.target(function));
            case 'w' -> new EditFunction.WriteFile(files.toWrite(function));
            case 'y' -> new TransliterateBuilder(parsing).build((TransliterateContext) function);
            default -> withoutArgument(verb);
        };
    }

    /** The function of a verb that takes no argument. */
    public static EditFunction withoutArgument(int verb) {
        return switch (verb) {
            case 'd' -> new EditFunction.Delete();
            case 'D' -> new EditFunction.DeleteFirstLine();
            case 'g' -> new EditFunction.Get();
            case 'G' -> new EditFunction.GetAppend();
            case 'h' -> new EditFunction.Hold();
            case 'H' -> new EditFunction.HoldAppend();
            case 'l' -> new EditFunction.ListUnambiguously();
            case 'n' -> new EditFunction.Next();
            case 'N' -> new EditFunction.AppendNext();
            case 'p' -> new EditFunction.Print();
            case 'P' -> new EditFunction.PrintFirstLine();
            case 'q' -> new EditFunction.Quit();
            case 'x' -> new EditFunction.Exchange();
            case '=' -> new EditFunction.LineNumber();
            default -> throw new IllegalArgumentException("not a verb of the grammar: " + verb);
        };
    }
}
