package org.sedspec.grammar.parse.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.Limits;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.ScriptInput;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.Script;

/**
 * Runs a parser of scripts and makes the syntax tree. Each command is built as soon as it is parsed and its parse tree is
 * dropped, so a long script needs memory only for the result.
 */
public final class ScriptBuilder implements ParseTreeListener {
    private final Parsing parsing;
    private final Layout layout;
    private final ScriptGrammar grammar;
    private final RuleNames rules;

    /** The commands so far of each open block, innermost first, and last those of the script. */
    private final Deque<List<Command>> lists = new ArrayDeque<>();

    /** A rule is left on an error too, so a command is known to be whole only when the next token is accepted. */
    private @Nullable ParserRuleContext parsed;

    private int commandCount;
    private int tokensInCommand;

    private ScriptBuilder(Parsing parsing, ScriptGrammar grammar) {
        this.parsing = parsing;
        this.grammar = grammar;
        layout = new Layout(parsing);
        rules = new RuleNames(grammar.parser);
    }

    public static ParseResult parse(Parsing parsing, ScriptGrammar grammar, ScriptInput input) {
        try {
            return new ParseResult.Parsed(
                    new ScriptBuilder(parsing, grammar).script(), parsing.notes(), parsing.warnings(), input);
        } catch (Parsing.Refusal refusal) {
            return new ParseResult.Refused(refusal.error, parsing.notes(), input);
        }
    }

    private Script script() {
        Parser parser = grammar.parser;
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        parser.setErrorHandler(new ScriptErrors(parsing));
        parsing.recordSpans(parser);
        parser.addParseListener(this);
        grammar.parseScript();
        grammar.labels.checkBranches();
        TextFileRules.note(parsing);
        return new Script(lists.pop(), grammar.isQuiet(parsing.text));
    }

    @Override
    public void enterEveryRule(ParserRuleContext rule) {
        if (rules.is("commandList", rule)) {
            if (lists.size() > Limits.BLOCK_DEPTH) {
                int brace = rule.getParent().start.getStartIndex();
                throw parsing.pastLimit(brace, Limits.BLOCK_DEPTH, "blocks within one another");
            }
            lists.push(new ArrayList<>());
        } else if (rules.is("command", rule) && ++commandCount > Limits.COMMANDS) {
            throw parsing.pastLimit(rule.start.getStartIndex(), Limits.COMMANDS, "commands");
        }
    }

    @Override
    public void exitEveryRule(ParserRuleContext rule) {
        if (rules.is("command", rule)) {
            parsed = rule;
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
        if (node.getParent() instanceof ParserRuleContext list && rules.is("commandList", list)) {
            list.children.clear();
            tokensInCommand = 0;
        } else if (++tokensInCommand > Limits.COMMAND_TOKENS) {
            throw parsing.pastLimit(
                    token.getStartIndex(), Limits.COMMAND_TOKENS, "escapes and other parts in a command");
        }
    }

    private void build(ParserRuleContext command) {
        List<Command> inside = command.stop.getType() == ScriptLexer.CLOSE_BRACE ? lists.pop() : List.of();
        Optional<Command> built = grammar.build(command, inside);
        if (built.isPresent()) {
            lists.element().add(built.get());
        }
    }

    @Override
    public void visitErrorNode(ErrorNode node) {
        // There are none: the parser stops at its first error.
    }
}
