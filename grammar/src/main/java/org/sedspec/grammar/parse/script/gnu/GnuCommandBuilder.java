package org.sedspec.grammar.parse.script.gnu;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.Window;
import org.sedspec.grammar.parse.script.CommandBuilder;
import org.sedspec.grammar.parse.script.ScriptGrammar;
import org.sedspec.grammar.parse.script.Tokens;
import org.sedspec.grammar.parse.script.TransliterateBuilder;
import org.sedspec.grammar.parse.script.gnu.GnuScriptParser.CharactersContext;
import org.sedspec.grammar.parse.script.gnu.GnuScriptParser.CommandContext;
import org.sedspec.grammar.parse.script.gnu.GnuScriptParser.FunctionContext;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.gnu.GnuFunction;

/** Makes one command of GNU sed's, under the options that were in force where its piece of the script was given. */
public final class GnuCommandBuilder extends ScriptGrammar {
    private static final Map<Character, ScriptIssue> OWN_VERBS = Map.of(
            'e', ScriptIssue.EXECUTE_COMMAND,
            'F', ScriptIssue.FILE_NAME_COMMAND,
            'Q', ScriptIssue.SILENT_QUIT_COMMAND,
            'R', ScriptIssue.READ_LINE_COMMAND,
            'T', ScriptIssue.NEGATED_TEST_COMMAND,
            'v', ScriptIssue.VERSION_COMMAND,
            'W', ScriptIssue.WRITE_FIRST_LINE_COMMAND,
            'z', ScriptIssue.CLEAR_COMMAND);

    private final Parsing whole;
    private final List<Syntax> syntaxes;

    /** The parsing of the command at hand. */
    private Parsing parsing;

    /** Clause gnu.version.basic: from a v command on, POSIXLY_CORRECT has no effect. */
    private boolean afterVersion;

    /** Takes a syntax for each piece of the script. */
    public GnuCommandBuilder(Parsing whole, List<Syntax> syntaxes) {
        super(
                whole,
                new GnuScriptParser(new UnbufferedTokenStream<>(
                        new GnuScriptLexer(new Window(whole, 0, whole.text.length(), '/')))));
        this.whole = whole;
        this.parsing = whole;
        this.syntaxes = syntaxes;
    }

    @Override
    protected void parseScript() {
        ((GnuScriptParser) parser).script();
    }

    @Override
    protected Optional<Command> build(ParserRuleContext rule, List<Command> inside) {
        CommandContext command = (CommandContext) rule;
        parsing = whole.with(syntaxAt(command.start.getStartIndex()));
        List<Address> addresses = new GnuAddressBuilder(parsing).build(command);
        Token verb = command.function().start;
        admit(verb);
        checkAddressCount(addresses.size(), command.NOT() != null, verb);
        EditFunction function = addresses.size() == 1 && GnuAddressBuilder.startsAtZero(addresses)
                ? new GnuFunction.PrependFile(files.toRead(command.function()))
                : function(command.function(), inside);
        return Optional.of(CommandBuilder.command(parsing, command, addresses, function));
    }

    private Syntax syntaxAt(int index) {
        Syntax syntax = syntaxes.get(whole.text.pieceOf(index));
        return afterVersion && syntax.has(Choice.POSIXLY_CORRECT) && !syntax.has(Choice.EXTENSIONS_OFF)
                ? GnuSyntax.of(syntax.extended(), GnuSyntax.Mode.DEFAULT, syntax.has(Choice.SANDBOX))
                : syntax;
    }

    private void admit(Token verbToken) {
        char verb = (char) parsing.lastCharacter(verbToken);
        ScriptIssue own = OWN_VERBS.get(verb);
        if (own != null) {
            ExtensionCheck.extension(parsing, own, verbToken);
        }
        if ("erRwW".indexOf(verb) >= 0) {
            ExtensionCheck.fileOrCommand(parsing, verbToken);
        }
    }

    /** Clause gnu.two-addresses.basic: only q and Q are held to one address, but under {@code --posix} so is l. */
    private void checkAddressCount(int count, boolean negated, Token verbToken) {
        int verb = parsing.lastCharacter(verbToken);
        String takeOne = parsing.has(Choice.EXTENSIONS_OFF) ? "ailqr=" : "qQ";
        if (verb == ':' ? count > 0 : count == 2 && takeOne.indexOf(verb) >= 0) {
            throw parsing.refuse(
                    ErrorKind.EXCESS_ADDRESSES,
                    ScriptIssue.TOO_MANY_ADDRESSES,
                    verbToken.getStartIndex(),
                    verbToken.getText());
        }
        if (verb == ':' ? negated : count == 2 && "air=".indexOf(verb) >= 0) {
            parsing.note(ScriptIssue.TOO_MANY_ADDRESSES, verbToken);
        }
    }

    private EditFunction function(FunctionContext function, List<Command> inside) {
        int verb = parsing.lastCharacter(function.start);
        return switch (verb) {
            case '{' -> new EditFunction.Block(inside);
            case ':' -> labels.define(function).orElseThrow();
            case 'a' -> new EditFunction.AppendText(new GnuTextBuilder(parsing, function).text());
            case 'b' -> new EditFunction.Branch(labels.target(function));
            case 'c' -> new EditFunction.ChangeText(new GnuTextBuilder(parsing, function).text());
            case 'e' -> new GnuFunction.Execute(new GnuTextBuilder(parsing, function).command());
            case 'F' -> new GnuFunction.PrintFileName();
            case 'i' -> new EditFunction.InsertText(new GnuTextBuilder(parsing, function).text());
            case 'l', 'q', 'Q' -> numbered(verb, function.NUMBER());
            case 'r' -> new EditFunction.ReadFile(files.toRead(function));
            case 'R' -> new GnuFunction.ReadLine(files.toRead(function));
            case 's' -> new GnuSubstituteBuilder(parsing, files).build(function);
            case 't' -> new EditFunction.Test(labels.target(function));
            case 'T' -> new GnuFunction.TestNot(labels.target(function));
            case 'v' -> version(function);
            case 'w' -> new EditFunction.WriteFile(files.toWrite(function));
            case 'W' -> new GnuFunction.WriteFirstLine(files.toWrite(function));
            case 'y' -> transliterate(function);
            case 'z' -> new GnuFunction.Zap();
            default -> CommandBuilder.withoutArgument(verb);
        };
    }

    /** Clauses gnu.list.basic, gnu.quit-status.basic: of a status, a process can pass on only the low eight bits. */
    private EditFunction numbered(int verb, @Nullable TerminalNode digits) {
        if (digits == null) {
            return verb == 'Q' ? new GnuFunction.QuitSilently(0) : CommandBuilder.withoutArgument(verb);
        }
        ExtensionCheck.extension(
                parsing, verb == 'l' ? ScriptIssue.LINE_LENGTH : ScriptIssue.EXIT_STATUS, digits.getSymbol());
        long number = parsing.number(digits.getSymbol());
        return switch (verb) {
            case 'l' -> new GnuFunction.ListAtWidth((int) Math.min(number, Integer.MAX_VALUE));
            case 'q' -> new GnuFunction.QuitWithStatus((int) (number & 0xFF));
            default -> new GnuFunction.QuitSilently((int) (number & 0xFF));
        };
    }

    private EditFunction version(FunctionContext function) {
        String asked = function.LABEL() == null ? "" : function.LABEL().getText();
        if (GnuVersion.isNewer(asked)) {
            throw parsing.refuse(ErrorKind.NEWER_VERSION, null, function.stop.getStartIndex(), asked);
        }
        afterVersion = true;
        return new GnuFunction.RequireVersion(asked);
    }

    /** If a character is in the first string twice, its last pair counts in a single-byte locale, and else its first. */
    private EditFunction transliterate(FunctionContext function) {
        StringBuilder from = string(function.characters(0));
        StringBuilder to = string(function.characters(1));
        if (parsing.encoding == Encoding.SINGLE_BYTE && from.chars().distinct().count() < from.length()) {
            from.reverse();
            to.reverse();
        }
        return new TransliterateBuilder(parsing).pair(from.toString(), to.toString(), function.start.getStartIndex());
    }

    private StringBuilder string(CharactersContext characters) {
        Unescaped string = new Unescaped(parsing);
        for (Token token : Tokens.of(characters)) {
            boolean posix = token.getText().equals("\\n") || token.getText().equals("\\\\");
            if (token.getType() == GnuScriptLexer.CHARACTERS) {
                string.copy(token);
            } else if (token.getType() == GnuScriptLexer.CHARACTER_ESCAPE) {
                string.name(token);
                noteUnless(posix, ScriptIssue.TRANSLITERATION_CHARACTER_ESCAPE, token);
            } else {
                string.protect(token);
                noteUnless(
                        posix || token.getType() == GnuScriptLexer.ESCAPED_DELIMITER,
                        ScriptIssue.TRANSLITERATION_ESCAPE,
                        token);
            }
        }
        return new StringBuilder(string.text());
    }

    private void noteUnless(boolean specified, ScriptIssue issue, Token escape) {
        if (!specified) {
            parsing.note(issue, escape);
        }
    }
}
