package org.sedspec.grammar.parse.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.Limits;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.ScriptText;
import org.sedspec.grammar.parse.Window;
import org.sedspec.grammar.parse.script.ScriptParser.BlockContext;
import org.sedspec.grammar.parse.script.ScriptParser.CommandContext;
import org.sedspec.grammar.parse.script.ScriptParser.CommandListContext;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.Script;

/**
 * Runs ScriptParser and makes the syntax tree. Each command is built as soon as it is parsed and its parse tree is
 * dropped, so a long script needs memory only for the result.
 */
public final class ScriptBuilder implements ParseTreeListener {
    private final Parsing parsing;
    private final Layout layout;
    private final Labels labels;
    private final CommandBuilder commandBuilder;

    /** The commands so far of each open block, innermost first, and last those of the script. */
    private final Deque<List<Command>> lists = new ArrayDeque<>();

    /** A rule is left on an error too, so a command is known to be whole only when the next token is accepted. */
    private @Nullable CommandContext parsed;

    private int commandCount;
    private int tokensInCommand;

    private ScriptBuilder(Parsing parsing) {
        this.parsing = parsing;
        layout = new Layout(parsing);
        labels = new Labels(parsing);
        commandBuilder = new CommandBuilder(parsing, labels);
    }

    public static ParseResult parse(List<ScriptSource> sources, Syntax syntax, Encoding encoding) {
        long size = 0;
        for (ScriptSource source : sources) {
            size += source.size();
            if (size > Limits.SCRIPT_BYTES) {
                return tooLarge(source.name(encoding));
            }
        }
        Parsing parsing = new Parsing(new ScriptText(sources, encoding), syntax, encoding);
        try {
            return new ParseResult.Parsed(new ScriptBuilder(parsing).script(), parsing.notes());
        } catch (Parsing.Refusal refusal) {
            return new ParseResult.Refused(refusal.error);
        }
    }

    private static ParseResult tooLarge(String source) {
        return new ParseResult.Refused(new SyntaxError(
                ErrorKind.LIMIT,
                List.of("more than " + Limits.SCRIPT_BYTES + " bytes of script"),
                new Position(source, 1, 1, ""),
                Optional.empty(),
                Optional.empty()));
    }

    /** Clause comment.quiet: only the script's first two characters count. */
    private Script script() {
        ScriptLexer lexer = new ScriptLexer(new Window(parsing, 0, parsing.text.length(), '/'));
        ScriptParser parser = new ScriptParser(new UnbufferedTokenStream<>(lexer));
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        parser.setErrorHandler(new ScriptErrors(parsing));
        parser.addParseListener(this);
        parser.script();
        labels.checkBranches();
        TextFileRules.note(parsing);
        return new Script(lists.pop(), parsing.text.at(0) == '#' && parsing.text.at(1) == 'n');
    }

    @Override
    public void enterEveryRule(ParserRuleContext rule) {
        if (rule instanceof CommandListContext) {
            if (lists.size() > Limits.BLOCK_DEPTH) {
                int brace = rule.getParent().start.getStartIndex();
                throw parsing.pastLimit(brace, Limits.BLOCK_DEPTH, "blocks within one another");
            }
            lists.push(new ArrayList<>());
        } else if (rule instanceof CommandContext && ++commandCount > Limits.COMMANDS) {
            throw parsing.pastLimit(rule.start.getStartIndex(), Limits.COMMANDS, "commands");
        }
    }

    @Override
    public void exitEveryRule(ParserRuleContext rule) {
        if (rule instanceof CommandContext command) {
            parsed = command;
        }
    }

    @Override
    public void visitTerminal(TerminalNode node) {
        Token token = node.getSymbol();
        layout.next(token);
        if (parsed != null) {
            build(parsed);
            parsed = null;
        }
        if (node.getParent() instanceof CommandListContext list) {
            list.children.clear();
            tokensInCommand = 0;
        } else if (++tokensInCommand > Limits.COMMAND_TOKENS) {
            throw parsing.pastLimit(
                    token.getStartIndex(), Limits.COMMAND_TOKENS, "escapes and other parts in a command");
        }
    }

    private void build(CommandContext command) {
        List<Command> inside = command.function() instanceof BlockContext ? lists.pop() : List.of();
        Optional<Command> built = commandBuilder.build(command, inside);
        if (built.isPresent()) {
            lists.element().add(built.get());
        }
    }

    @Override
    public void visitErrorNode(ErrorNode node) {
        // There are none: the parser stops at its first error.
    }
}
