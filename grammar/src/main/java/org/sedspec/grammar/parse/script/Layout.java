package org.sedspec.grammar.parse.script;

import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;

/**
 * Judges blanks and separators, from each pair of neighbouring tokens. POSIX grants blanks before a command, a
 * function or a {@code !}, round braces and before a file name; it wants a newline or a semicolon after each command.
 */
final class Layout {
    private final Parsing parsing;
    private @Nullable Token previous;

    Layout(Parsing parsing) {
        this.parsing = parsing;
    }

    /** Clauses script.leading-blanks, script.semicolon, block.layout: whether a command may start after the token. */
    static boolean precedesCommand(Token token) {
        return token.getType() == ScriptLexer.NEWLINE
                || token.getType() == ScriptLexer.SEMICOLON
                || token.getType() == ScriptLexer.OPEN_BRACE;
    }

    void next(Token token) {
        if (token.getType() == ScriptLexer.SEMICOLON) {
            parsing.note(ScriptIssue.SEMICOLON, token);
        }
        if (previous != null) {
            separation(previous, token);
            if (token.getStartIndex() > previous.getStopIndex() + 1) {
                blanksBetween(previous, token);
            }
        }
        previous = token;
    }

    private void separation(Token before, Token token) {
        int type = token.getType();
        if (type == ScriptLexer.SEMICOLON && before.getType() == ScriptLexer.CLOSE_BRACE) {
            parsing.note(ScriptIssue.SEMICOLON_AFTER_BRACE, token);
        } else if (type == ScriptLexer.SEMICOLON && endsInLabel(before)) {
            parsing.note(ScriptIssue.LABEL_CHARACTERS, token);
        } else if (isDelimited(before) && parsing.text.isBlank(token.getStartIndex())) {
            parsing.note(ScriptIssue.BLANK_DELIMITER, token);
        } else if (type == ScriptLexer.COMMENT && !precedesCommand(before)) {
            unseparated(ScriptIssue.COMMENT_AFTER_COMMAND, token);
        } else if (type == ScriptLexer.CLOSE_BRACE && !precedesCommand(before)) {
            unseparated(ScriptIssue.UNSEPARATED_BRACE, token);
        } else if (type == ScriptLexer.CLOSE_BRACE && before.getType() == ScriptLexer.OPEN_BRACE) {
            parsing.note(ScriptIssue.UNSEPARATED_BRACE, token);
        }
    }

    private void unseparated(ScriptIssue issue, Token token) {
        int at = token.getStartIndex();
        if (!parsing.has(Choice.UNSEPARATED_COMMANDS)) {
            throw parsing.refuse(ErrorKind.EXTRA_CHARACTERS, issue, at, parsing.text.restOfLine(at));
        }
        parsing.note(issue, token);
    }

    private void blanksBetween(Token before, Token token) {
        int at = before.getStopIndex() + 1;
        if (before.getType() == ScriptLexer.NOT) {
            parsing.note(ScriptIssue.BLANKS_AFTER_NEGATION, at, token.getStartIndex());
        } else if (before.getType() == ScriptLexer.COMMA || token.getType() == ScriptLexer.COMMA) {
            parsing.note(ScriptIssue.BLANKS_ROUND_COMMA, at, token.getStartIndex());
        } else if (isFlag(token)) {
            parsing.note(ScriptIssue.FLAG_EXTENSION, at, token.getStartIndex());
        } else if (endsCommand(token) && endsInLabel(before)) {
            // The synopsis of b and t has one space before a label that may be left out.
            if (before.getType() != ScriptLexer.BRANCH_VERB || token.getStartIndex() > at + 1) {
                parsing.note(ScriptIssue.BLANKS_AFTER_LABEL, at, token.getStartIndex());
            } else if (parsing.text.at(at) != ' ') {
                parsing.note(ScriptIssue.LABEL_SPACING, at, token.getStartIndex());
            }
        } else if (endsCommand(token) && !precedesCommand(before) && before.getType() != ScriptLexer.CLOSE_BRACE) {
            parsing.note(ScriptIssue.TRAILING_BLANKS, at, token.getStartIndex());
        }
    }

    private static boolean isDelimited(Token verb) {
        return verb.getType() == ScriptLexer.S_VERB || verb.getType() == ScriptLexer.Y_VERB;
    }

    private static boolean endsInLabel(Token token) {
        return token.getType() == ScriptLexer.LABEL
                || token.getType() == ScriptLexer.BRANCH_VERB
                || token.getType() == ScriptLexer.COLON;
    }

    private static boolean endsCommand(Token token) {
        return switch (token.getType()) {
            case Token.EOF, ScriptLexer.NEWLINE, ScriptLexer.SEMICOLON, ScriptLexer.COMMENT, ScriptLexer.CLOSE_BRACE ->
                true;
            default -> false;
        };
    }

    private static boolean isFlag(Token token) {
        return switch (token.getType()) {
            case ScriptLexer.OCCURRENCE_FLAG,
                    ScriptLexer.GLOBAL_FLAG,
                    ScriptLexer.IGNORE_CASE_FLAG,
                    ScriptLexer.PRINT_FLAG,
                    ScriptLexer.WRITE_FLAG -> true;
            default -> false;
        };
    }
}
