package org.sedspec.grammar.parse.script;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Escapes;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.script.ScriptParser.TextFunctionContext;

/** Clauses text.lines, text.verbatim, text.escaped-backslash, text.other-escape: the argument of a, c and i. */
final class TextBuilder {
    private TextBuilder() {}

    static String text(Parsing parsing, TextFunctionContext function) {
        checkStart(parsing, function);
        StringBuilder text = new StringBuilder();
        List<Token> pieces = Tokens.of(function.text());
        for (Token piece : pieces) {
            if (piece.getType() == ScriptLexer.CHARACTERS) {
                text.append(characters(parsing, piece));
            } else if (piece.getType() != ScriptLexer.LAST_BACKSLASH) {
                int character = parsing.lastCharacter(piece);
                if (Escapes.namesCharacter(parsing.text, piece.getStartIndex())) {
                    checkCharacterEscape(parsing, function, piece);
                } else if (character != '\\' && character != '\n') {
                    parsing.note(ScriptIssue.TEXT_ESCAPE, piece);
                }
                text.appendCodePoint(character);
            }
        }
        if (!isUnfinished(parsing, function.stop)) {
            return text.append('\n').toString();
        }
        int at = function.stop.getStartIndex();
        if (!parsing.has(Choice.ONE_LINE_TEXT)) {
            throw parsing.refuse(ErrorKind.UNFINISHED_TEXT, ScriptIssue.UNFINISHED_TEXT, at);
        }
        parsing.note(ScriptIssue.UNFINISHED_TEXT, at);
        return pieces.isEmpty() ? "" : text.append('\n').toString();
    }

    /** POSIX drops the backslash of {@code \t}. Text on the command's own line is GNU's form, and there it is a tab. */
    private static void checkCharacterEscape(Parsing parsing, TextFunctionContext function, Token escape) {
        if (function.TEXT_ON_NEXT_LINE() == null && parsing.has(Choice.GNU_READINGS_REFUSED)) {
            throw Escapes.gnuOnly(parsing, escape, ScriptIssue.ONE_LINE_TEXT);
        }
        parsing.note(ScriptIssue.TEXT_CHARACTER_ESCAPE, escape);
    }

    /** Clause text.one-line: POSIX has only the verb, a backslash and a newline. */
    private static void checkStart(Parsing parsing, TextFunctionContext function) {
        int afterVerb = function.start.getStopIndex() + 1;
        boolean empty = function.text().getChildCount() == 0;
        if (function.TEXT_ON_NEXT_LINE() != null) {
            if (function.TEXT_ON_NEXT_LINE().getSymbol().getStopIndex() != afterVerb + 1) {
                parsing.note(ScriptIssue.BLANKS_ROUND_BACKSLASH, afterVerb);
            }
        } else if (empty && function.TEXT_ON_SAME_LINE() == null) {
            throw parsing.malformed(ErrorKind.MISSING_TEXT, afterVerb, "");
        } else if (!empty) {
            if (!parsing.has(Choice.ONE_LINE_TEXT)) {
                int at = parsing.text.skipBlanks(function.text().start.getStartIndex());
                throw parsing.refuse(
                        ErrorKind.MISSING_TEXT, ScriptIssue.ONE_LINE_TEXT, at, parsing.text.restOfLine(at));
            }
            parsing.note(
                    ScriptIssue.ONE_LINE_TEXT, afterVerb, function.text().start.getStartIndex());
        }
    }

    /** Clause qnx.text.blanks-stripped: there, a line of text loses its leading blanks. */
    private static String characters(Parsing parsing, Token run) {
        int start = run.getStartIndex();
        if (parsing.has(Choice.TEXT_BLANKS_STRIPPED) && parsing.text.at(start - 1) == '\n') {
            start = parsing.text.skipBlanks(start);
        }
        return parsing.text.slice(start, run.getStopIndex() + 1);
    }

    /** Whether the script ends after a backslash that promised another line. */
    private static boolean isUnfinished(Parsing parsing, Token last) {
        return last.getStopIndex() == parsing.text.length() - 1
                && last.getType() != ScriptLexer.CHARACTERS
                && last.getType() != ScriptLexer.ESCAPE;
    }
}
