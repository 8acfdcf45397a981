package org.sedspec.grammar.parse.script;

import java.util.List;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.Parsing.Refusal;
import org.sedspec.grammar.parse.StopAtFirstError;
import org.sedspec.grammar.source.Encoding;

/** Names what is wrong when a script does not fit ScriptParser's grammar. */
final class ScriptErrors extends StopAtFirstError {
    private static final String GNU_COMMANDS = "eFQRTvWz";
    private static final String GNU_FLAGS = "emM";

    private final Parsing parsing;

    ScriptErrors(Parsing parsing) {
        this.parsing = parsing;
    }

    @Override
    protected Refusal explain(ParserRuleContext rule, Token token, Parser parser) {
        Token previous = parser.getTokenStream().LT(-1);
        return switch (new RuleNames(parser).name(rule)) {
            case "script" -> afterCommands(rule, token, previous, parser);
            case "address" ->
                rule.start.getType() == ScriptLexer.OPEN_REGEX
                        ? unclosedRegex(rule.start, token, unclosedAddress(rule))
                        : afterComma(token);
            case "rangeEnd" -> afterComma(token);
            case "fileName" -> parsing.malformed(ErrorKind.MISSING_FILE_NAME, token.getStartIndex());
            case "function" ->
                switch (rule.start.getType()) {
                    case ScriptLexer.OPEN_BRACE -> afterCommands(rule, token, previous, parser);
                    case ScriptLexer.S_VERB -> inSubstitute(rule.getTokens(ScriptLexer.DELIMITER), token);
                    case ScriptLexer.Y_VERB -> inTransliterate(rule.getTokens(ScriptLexer.DELIMITER), token);
                    default -> noFunction(token, previous);
                };
            default -> noFunction(token, previous);
        };
    }

    /** Which of the command's addresses this is, as the error for one that is malformed. */
    static ErrorKind unclosedAddress(ParserRuleContext address) {
        boolean first = address.getParent().getParent().start.getStartIndex() == address.start.getStartIndex();
        return first ? ErrorKind.MALFORMED_FIRST_ADDRESS : ErrorKind.MALFORMED_SECOND_ADDRESS;
    }

    /** A list of commands has stopped short of its brace or of the script's end. */
    private Refusal afterCommands(ParserRuleContext list, Token token, @Nullable Token previous, Parser parser) {
        if (token.getType() == Token.EOF) {
            return parsing.malformed(ErrorKind.UNCLOSED_BLOCK, list.start.getStartIndex());
        }
        if (token.getType() == ScriptLexer.CLOSE_BRACE) {
            return parsing.malformed(ErrorKind.UNOPENED_BLOCK, token.getStartIndex());
        }
        if (previous == null || Layout.precedesCommand(previous)) {
            return unknownCommand(token);
        }
        int at = token.getStartIndex();
        String rest = parsing.text.restOfLine(at);
        if (parser.getTokenStream().getTokenSource() instanceof Lexer lexer
                && lexer.getModeNames()[lexer._mode].equals("FLAGS")) {
            ErrorKind kind = isGnuOnly(token, GNU_FLAGS) ? ErrorKind.GNU_FLAG : ErrorKind.UNKNOWN_FLAG;
            boolean letter = Character.isLetter(parsing.text.at(at));
            return parsing.refuse(kind, letter ? ScriptIssue.FLAG_EXTENSION : ScriptIssue.MALFORMED_SCRIPT, at, rest);
        }
        if (token.getType() == ScriptLexer.NUMBER && isGnuOnly(previous, "ql")) {
            return parsing.refuse(ErrorKind.GNU_ARGUMENT, ScriptIssue.EXTENSION_COMMAND, at, rest);
        }
        boolean afterBrace = previous.getType() == ScriptLexer.CLOSE_BRACE;
        return parsing.refuse(
                ErrorKind.EXTRA_CHARACTERS,
                afterBrace ? ScriptIssue.COMMAND_AFTER_BRACE : ScriptIssue.MALFORMED_SCRIPT,
                at,
                rest);
    }

    private Refusal afterComma(Token token) {
        return isGnuOnly(token, "+~")
                ? parsing.refuse(
                        ErrorKind.GNU_SECOND_ADDRESS,
                        ScriptIssue.ADDRESS_EXTENSION,
                        token.getStartIndex(),
                        first(token))
                : parsing.refuse(ErrorKind.MISSING_SECOND_ADDRESS, ScriptIssue.OMITTED_ADDRESS, token.getStartIndex());
    }

    /** Addresses or a negation have no function after them. */
    private Refusal noFunction(Token token, Token previous) {
        int at = token.getStartIndex();
        if (isGnuOnly(token, previous.getType() == ScriptLexer.DELIMITER ? "IM" : "~")) {
            return parsing.refuse(ErrorKind.GNU_ADDRESS, ScriptIssue.ADDRESS_EXTENSION, at, first(token));
        }
        return switch (token.getType()) {
            case Token.EOF, ScriptLexer.NEWLINE, ScriptLexer.SEMICOLON ->
                parsing.malformed(ErrorKind.MISSING_COMMAND, at);
            case ScriptLexer.COMMENT, ScriptLexer.CLOSE_BRACE ->
                parsing.refuse(ErrorKind.EXCESS_ADDRESSES, ScriptIssue.TOO_MANY_ADDRESSES, at, first(token));
            case ScriptLexer.COMMA -> parsing.malformed(ErrorKind.THIRD_ADDRESS, at);
            case ScriptLexer.NOT -> parsing.refuse(ErrorKind.UNKNOWN_COMMAND, ScriptIssue.REPEATED_NEGATION, at, "!");
            default -> unknownCommand(token);
        };
    }

    private Refusal unknownCommand(Token token) {
        int at = token.getStartIndex();
        if (isGnuOnly(token, GNU_COMMANDS)) {
            return parsing.refuse(ErrorKind.GNU_COMMAND, ScriptIssue.EXTENSION_COMMAND, at, first(token));
        }
        ScriptIssue issue = isOneOf(token, ",") ? ScriptIssue.OMITTED_ADDRESS : ScriptIssue.MALFORMED_SCRIPT;
        return parsing.refuse(ErrorKind.UNKNOWN_COMMAND, issue, at, first(token));
    }

    private Refusal inSubstitute(List<TerminalNode> delimiters, Token token) {
        int at = token.getStartIndex();
        if (delimiters.isEmpty()) {
            return parsing.malformed(
                    isOneOf(token, "\\") ? ErrorKind.SUBSTITUTE_DELIMITER : ErrorKind.BARE_SUBSTITUTE, at);
        }
        Token opening = delimiters.get(0).getSymbol();
        if (delimiters.size() == 1) {
            return unclosedRegex(opening, token, ErrorKind.UNCLOSED_REGEX);
        }
        return token.getType() == ScriptLexer.LAST_BACKSLASH
                ? parsing.malformed(ErrorKind.BACKSLASH_ENDS_REPLACEMENT, at).within(ErrorKind.UNCLOSED_REPLACEMENT)
                : parsing.malformed(ErrorKind.UNCLOSED_REPLACEMENT, at, opening.getText());
    }

    private Refusal unclosedRegex(Token opening, Token token, ErrorKind kind) {
        int at = token.getStartIndex();
        if (token.getType() == ScriptLexer.LAST_BACKSLASH) {
            return parsing.malformed(ErrorKind.BACKSLASH_ENDS_REGEX, at).within(kind);
        }
        // Where more lines follow, a sed may take the newline into the RE.
        ScriptIssue issue = at + 1 < parsing.text.length() ? ScriptIssue.LITERAL_NEWLINE : ScriptIssue.MALFORMED_SCRIPT;
        return parsing.refuse(kind, issue, at, Encoding.text(parsing.lastCharacter(opening)));
    }

    private Refusal inTransliterate(List<TerminalNode> delimiters, Token token) {
        int at = token.getStartIndex();
        if (delimiters.isEmpty()) {
            return parsing.malformed(
                    isOneOf(token, "\\") ? ErrorKind.TRANSLITERATE_DELIMITER : ErrorKind.BARE_TRANSLITERATE, at);
        }
        return parsing.malformed(
                ErrorKind.MALFORMED_TRANSLITERATE, at, delimiters.get(0).getText());
    }

    /** Whether the token is one of these GNU extensions, in a grammar that lacks them. */
    private boolean isGnuOnly(Token token, String characters) {
        return !parsing.has(Choice.GNU_CONSTRUCTS) && isOneOf(token, characters);
    }

    private boolean isOneOf(Token token, String characters) {
        return characters.indexOf(parsing.text.at(token.getStartIndex())) >= 0;
    }

    private String first(Token token) {
        return Encoding.text(parsing.text.at(token.getStartIndex()));
    }
}
