package org.sedspec.grammar.parse.script.macos;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.ScriptText;
import org.sedspec.grammar.parse.Window;
import org.sedspec.grammar.parse.script.CommandBuilder;
import org.sedspec.grammar.parse.script.FlagsBuilder;
import org.sedspec.grammar.parse.script.ScriptGrammar;
import org.sedspec.grammar.parse.script.TransliterateBuilder;
import org.sedspec.grammar.parse.script.macos.MacosScriptParser.AddressContext;
import org.sedspec.grammar.parse.script.macos.MacosScriptParser.CommandContext;
import org.sedspec.grammar.parse.script.macos.MacosScriptParser.FlagsContext;
import org.sedspec.grammar.parse.script.macos.MacosScriptParser.FunctionContext;
import org.sedspec.grammar.parse.script.macos.MacosScriptParser.RangeEndContext;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.grammar.tree.gnu.GnuModifier;

/** Makes one command of a script for the sed of macOS. Its two additions to addresses have the same trees as GNU's. */
final class MacosCommandBuilder extends ScriptGrammar {
    private final Parsing parsing;

    MacosCommandBuilder(Parsing parsing) {
        super(
                parsing,
                new MacosScriptParser(new UnbufferedTokenStream<>(
                        new MacosScriptLexer(new Window(parsing, 0, parsing.text.length(), '/')))));
        this.parsing = parsing;
    }

    @Override
    protected void parseScript() {
        ((MacosScriptParser) parser).script();
    }

    /** {@code #n} counts at the start of any piece of the script. */
    @Override
    protected boolean isQuiet(ScriptText text) {
        for (ScriptText.Piece piece : text.pieces()) {
            if (text.at(piece.start()) == '#' && text.at(piece.start() + 1) == 'n') {
                return true;
            }
        }
        return false;
    }

    @Override
    protected Optional<Command> build(ParserRuleContext rule, List<Command> inside) {
        CommandContext command = (CommandContext) rule;
        List<Address> addresses = new ArrayList<>();
        if (command.addresses() != null) {
            addresses.add(address(command.addresses().address()));
            if (command.addresses().rangeEnd() != null) {
                addresses.add(rangeEnd(command.addresses().rangeEnd()));
            }
            if (addresses.get(0) instanceof Address.Line line && line.number() == 0) {
                parsing.note(ScriptIssue.LINE_ZERO, command.start);
            }
        }
        if (command.NOT() != null && command.NOT().getText().length() > 1) {
            parsing.note(ScriptIssue.REPEATED_NEGATION, command.NOT().getSymbol());
        }
        CommandBuilder.checkAddressCount(parsing, addresses.size(), false, command.function().start);
        return Optional.of(CommandBuilder.command(parsing, command, addresses, function(command.function(), inside)));
    }

    private Address address(AddressContext address) {
        if (address.regex() != null) {
            boolean ignoreCase = address.CASE_FLAG() != null;
            if (ignoreCase) {
                parsing.note(ScriptIssue.ADDRESS_IGNORE_CASE, address.stop);
            }
            Pattern pattern = new MacosEscapes(parsing).regex(address.start, address.regex(), ignoreCase);
            return new Address.Context(pattern, ignoreCase ? List.of(GnuModifier.IGNORE_CASE) : List.of());
        }
        if (address.DOLLAR() != null) {
            return new Address.LastLine();
        }
        long number = parsing.number(address.start);
        if (number > Integer.MAX_VALUE) {
            parsing.note(ScriptIssue.HUGE_NUMBER, address.start);
        }
        return new Address.Line(number);
    }

    private Address rangeEnd(RangeEndContext end) {
        if (end.address() != null) {
            return address(end.address());
        }
        parsing.note(ScriptIssue.RELATIVE_END, end.start.getStartIndex(), end.stop.getStopIndex() + 1);
        return new GnuAddress.Following(end.NUMBER() == null ? 0 : parsing.number(end.stop));
    }

    private EditFunction function(FunctionContext function, List<Command> inside) {
        int verb = parsing.lastCharacter(function.start);
        return switch (verb) {
            case '{' -> new EditFunction.Block(inside);
            case ':' -> labels.define(function).orElseThrow();
            case 'a' -> new EditFunction.AppendText(MacosTextBuilder.text(parsing, function));
            case 'b' -> new EditFunction.Branch(labels.target(function));
            case 'c' -> new EditFunction.ChangeText(MacosTextBuilder.text(parsing, function));
            case 'i' -> new EditFunction.InsertText(MacosTextBuilder.text(parsing, function));
            case 'r' -> new EditFunction.ReadFile(files.toRead(function));
            case 's' -> substitute(function);
            case 't' -> new EditFunction.Test(labels.target(function));
            case 'w' -> new EditFunction.WriteFile(files.toWrite(function));
            case 'y' -> transliterate(function);
            default -> CommandBuilder.withoutArgument(verb);
        };
    }

    private EditFunction substitute(FunctionContext function) {
        MacosEscapes escapes = new MacosEscapes(parsing);
        FlagsContext flags = function.flags();
        checkCountingFlags(flags);
        Pattern pattern =
                escapes.regex(function.DELIMITER(0).getSymbol(), function.regex(), flags.IGNORE_CASE_FLAG(0) != null);
        return new EditFunction.Substitute(
                pattern,
                escapes.replacement(function.replacement(), pattern),
                new FlagsBuilder(parsing, files).build(flags));
    }

    /** An s takes one number or one g, and no more. */
    private void checkCountingFlags(FlagsContext flags) {
        int at = flags.start.getStartIndex();
        int numbers = flags.OCCURRENCE_FLAG().size();
        int globals = flags.GLOBAL_FLAG().size();
        if (numbers + globals > 1) {
            ScriptIssue issue = numbers > 0 && globals > 0 ? ScriptIssue.NUMBER_AND_GLOBAL : ScriptIssue.REPEATED_FLAG;
            throw parsing.refuse(ErrorKind.CONFLICTING_FLAGS, issue, at, flags.getText());
        }
        if (numbers == 1 && parsing.number(flags.OCCURRENCE_FLAG(0).getSymbol()) > Integer.MAX_VALUE) {
            throw parsing.pastLimit(at, Integer.MAX_VALUE, "matches in a number flag");
        }
    }

    /** If a character is in the first string twice, its last pair counts, but among multibyte characters its first. */
    private EditFunction transliterate(FunctionContext function) {
        MacosEscapes escapes = new MacosEscapes(parsing);
        escapes.checkDelimiter(function.DELIMITER(0).getSymbol());
        StringBuilder from = new StringBuilder(escapes.string(function.characters(0)));
        StringBuilder to = new StringBuilder(escapes.string(function.characters(1)));
        boolean bytewise = parsing.encoding.encode(from.toString() + to).length == from.length() + to.length();
        if (bytewise && from.chars().distinct().count() < from.length()) {
            from.reverse();
            to.reverse();
        }
        return new TransliterateBuilder(parsing).pair(from.toString(), to.toString(), function.start.getStartIndex());
    }
}
