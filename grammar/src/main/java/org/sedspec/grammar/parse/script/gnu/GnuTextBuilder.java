package org.sedspec.grammar.parse.script.gnu;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.script.Tokens;
import org.sedspec.grammar.parse.script.gnu.GnuScriptParser.FunctionContext;

/** Clauses gnu.one-line-text.basic, gnu.text-escapes.basic: the argument of a, c, e and i. */
final class GnuTextBuilder {
    private final Parsing parsing;
    private final FunctionContext function;
    private final List<Token> pieces;

    GnuTextBuilder(Parsing parsing, FunctionContext function) {
        this.parsing = parsing;
        this.function = function;
        this.pieces = Tokens.of(function.text());
    }

    /** The text of a, c or i, with its last newline. A lone backslash at the end of the script gives no text at all. */
    String text() {
        checkStart();
        checkBackslashes();
        boolean none = pieces.isEmpty() && function.TEXT_ON_SAME_LINE() != null;
        return none ? "" : unescaped(true) + "\n";
    }

    /** The command of e, which may be empty. */
    String command() {
        return unescaped(false);
    }

    private String unescaped(boolean noted) {
        Unescaped text = new Unescaped(parsing);
        for (Token piece : pieces) {
            if (piece.getType() == GnuScriptLexer.CHARACTERS) {
                text.copy(piece);
            } else if (piece.getType() == GnuScriptLexer.CHARACTER_ESCAPE) {
                text.name(piece);
            } else if (piece.getType() != GnuScriptLexer.LAST_BACKSLASH) {
                text.protect(piece);
            }
            if (noted) {
                note(piece);
            }
        }
        return text.text();
    }

    private void note(Token piece) {
        if (piece.getType() == GnuScriptLexer.CHARACTER_ESCAPE) {
            parsing.note(ScriptIssue.TEXT_CHARACTER_ESCAPE, piece);
        } else if (piece.getType() == GnuScriptLexer.ESCAPE && parsing.lastCharacter(piece) != '\\') {
            parsing.note(ScriptIssue.TEXT_ESCAPE, piece);
        }
    }

    private void checkStart() {
        int afterVerb = function.start.getStopIndex() + 1;
        int textStart = function.text().start.getStartIndex();
        if (function.TEXT_ON_NEXT_LINE() != null && parsing.text.at(textStart - 1) == '\n') {
            if (parsing.text.isBlank(afterVerb)) {
                parsing.note(ScriptIssue.BLANKS_ROUND_BACKSLASH, afterVerb, parsing.text.skipBlanks(afterVerb));
            }
            return;
        }
        if (function.TEXT_ON_SAME_LINE() == null && function.TEXT_ON_NEXT_LINE() == null) {
            if (pieces.isEmpty() && parsing.text.endsPiece(textStart)) {
                throw parsing.malformed(ErrorKind.MISSING_TEXT, afterVerb, "");
            }
            checkExtensionsOn(textStart, "text on the line of its command");
        } else if (pieces.isEmpty() && function.TEXT_ON_SAME_LINE() != null) {
            return;
        }
        parsing.note(ScriptIssue.ONE_LINE_TEXT, afterVerb, textStart);
    }

    /** A backslash at the end of one -e or -f piece carries the text on into the next, if there is one. */
    private void checkBackslashes() {
        List<Token> tokens = Tokens.of(function);
        tokens.addAll(pieces);
        for (Token token : tokens) {
            int type = token.getType();
            boolean opensLine = type == GnuScriptLexer.TEXT_ON_NEXT_LINE
                    || type == GnuScriptLexer.TEXT_ON_SAME_LINE
                    || type == GnuScriptLexer.ESCAPED_NEWLINE
                    || type == GnuScriptLexer.LAST_BACKSLASH;
            if (opensLine && parsing.text.endsPiece(token.getStartIndex() + 1)) {
                checkExtensionsOn(token.getStartIndex(), "a backslash at the end of a piece of the script");
            }
            if (opensLine && token.getStopIndex() == parsing.text.length() - 1) {
                parsing.note(ScriptIssue.UNFINISHED_TEXT, token.getStartIndex());
            }
        }
    }

    private void checkExtensionsOn(int at, String what) {
        if (parsing.has(Choice.EXTENSIONS_OFF)) {
            throw parsing.refuse(ErrorKind.EXTENSION_OFF, null, at, what);
        }
    }
}
