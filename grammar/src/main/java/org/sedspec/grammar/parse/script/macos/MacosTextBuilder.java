package org.sedspec.grammar.parse.script.macos;

import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.ScriptText;
import org.sedspec.grammar.parse.script.ScriptLexer;
import org.sedspec.grammar.parse.script.Tokens;
import org.sedspec.grammar.parse.script.macos.MacosScriptParser.FunctionContext;

/** The argument of a, c and i: POSIX's form alone, with its leading blanks kept. */
final class MacosTextBuilder {
    private MacosTextBuilder() {}

    /** The text ends with a newline, unless it is empty or ends a script file that lacks one. */
    static String text(Parsing parsing, FunctionContext function) {
        if (function.TEXT_ON_NEXT_LINE() == null) {
            checkNoText(parsing, function);
            return "";
        }
        int afterVerb = function.start.getStopIndex() + 1;
        if (function.TEXT_ON_NEXT_LINE().getSymbol().getStopIndex() != afterVerb + 1) {
            parsing.note(ScriptIssue.BLANKS_ROUND_BACKSLASH, afterVerb);
        }
        int last = function.stop.getStopIndex();
        ScriptText.Piece piece = parsing.text.pieces().get(parsing.text.pieceOf(last + 1));
        boolean endsFile = piece.file() && last + 1 == piece.end();
        StringBuilder text = new StringBuilder();
        for (Token token : Tokens.of(function.text())) {
            if (token.getType() == ScriptLexer.CHARACTERS) {
                LongLines.check(parsing, token.getStartIndex(), token.getStopIndex());
                text.append(token.getText());
            } else if (token.getType() != ScriptLexer.LAST_BACKSLASH || endsFile) {
                text.appendCodePoint(escaped(parsing, token));
            }
        }
        if (parsing.text.at(last) == '\n'
                ? last + 1 == parsing.text.length()
                : function.stop.getType() == ScriptLexer.LAST_BACKSLASH) {
            parsing.note(ScriptIssue.UNFINISHED_TEXT, last);
        }
        return endsFile ? text.toString() : text.append('\n').toString();
    }

    private static int escaped(Parsing parsing, Token escape) {
        int character = parsing.lastCharacter(escape);
        if (character != '\\' && character != '\n') {
            parsing.note(ScriptIssue.TEXT_ESCAPE, escape);
        }
        return character;
    }

    /** A backslash that ends a piece of the script gives empty text. Anything else on the verb's line is an error. */
    private static void checkNoText(Parsing parsing, FunctionContext function) {
        int afterVerb = function.start.getStopIndex() + 1;
        boolean empty = function.text().getChildCount() == 0;
        if (!empty || function.TEXT_ON_SAME_LINE() == null) {
            ScriptIssue issue = empty ? ScriptIssue.MALFORMED_SCRIPT : ScriptIssue.ONE_LINE_TEXT;
            throw parsing.refuse(ErrorKind.MISSING_TEXT, issue, afterVerb, parsing.text.restOfLine(afterVerb));
        }
        parsing.note(ScriptIssue.UNFINISHED_TEXT, afterVerb);
    }
}
