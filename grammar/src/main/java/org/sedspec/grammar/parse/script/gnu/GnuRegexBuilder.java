package org.sedspec.grammar.parse.script.gnu;

import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Escapes;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.Window;
import org.sedspec.grammar.parse.regex.RegexBuilder;
import org.sedspec.grammar.parse.regex.RegexEscapes;
import org.sedspec.grammar.parse.script.Tokens;
import org.sedspec.grammar.parse.script.gnu.GnuScriptParser.AddressContext;
import org.sedspec.grammar.parse.script.gnu.GnuScriptParser.RegexContext;
import org.sedspec.grammar.tree.Pattern;

/**
 * Builds an RE in GNU sed's two passes. The first takes the backslash off each escaped delimiter and replaces each
 * escape that names a character. The second parses the result, so {@code \x5E} is an anchor where {@code ^} is one.
 */
final class GnuRegexBuilder {
    private final Parsing parsing;
    private final boolean inAddress;
    private final Unescaped regex;

    private GnuRegexBuilder(Parsing parsing, boolean inAddress) {
        this.parsing = parsing;
        this.inAddress = inAddress;
        this.regex = new Unescaped(parsing);
    }

    /** {@code owner} is the address or the s function. */
    static Pattern build(Parsing parsing, ParserRuleContext owner, boolean ignoreCase, boolean multiline) {
        RegexContext written = owner.getRuleContext(RegexContext.class, 0);
        int start = written.start.getStartIndex();
        if (written.getChildCount() == 0) {
            if (ignoreCase || multiline) {
                throw parsing.refuse(ErrorKind.MODIFIED_EMPTY_REGEX, null, start);
            }
            return Pattern.EMPTY;
        }
        int end = written.stop.getStopIndex() + 1;
        GnuRegexBuilder builder = new GnuRegexBuilder(parsing, owner instanceof AddressContext);
        for (Token token : Tokens.of(written)) {
            builder.add(token);
        }
        Pattern parsed = RegexBuilder.rewritten(builder.regex.parsing(end), parsing.text.at(end), ignoreCase);
        return new Pattern(parsed.regex(), parsed.groupCount(), parsing.text.slice(start, end));
    }

    private void add(Token token) {
        switch (token.getType()) {
            case GnuScriptLexer.ESCAPED_DELIMITER -> {
                RegexEscapes.noteDelimiter(parsing, token, inAddress);
                regex.protect(token);
            }
            case GnuScriptLexer.CHARACTER_ESCAPE -> {
                if (!token.getText().equals("\\n")) {
                    parsing.note(
                            parsing.syntax.extended() ? ScriptIssue.ERE_CHARACTER_ESCAPE : ScriptIssue.CHARACTER_ESCAPE,
                            token);
                }
                regex.name(token);
            }
            case GnuScriptLexer.BRACKETS -> addBrackets(token);
            default -> regex.keep(token);
        }
    }

    /** Clause gnu.escapes.basic: escapes name characters in a bracket expression too, unless POSIX is to be kept. */
    private void addBrackets(Token brackets) {
        if (!parsing.has(Choice.ESCAPES_IN_BRACKETS) || brackets.getText().indexOf('\\') < 0) {
            regex.copy(brackets);
            return;
        }
        // The last bracket is read too: in [\c]] it belongs to the escape, and the next one ends the list.
        Lexer list = new GnuScriptLexer(
                new Window(parsing, brackets.getStartIndex(), brackets.getStopIndex() + 1, Window.NO_DELIMITER));
        list.mode(GnuScriptLexer.TEXT);
        for (Token token = list.nextToken(); token.getType() != Token.EOF; token = list.nextToken()) {
            addToList(token);
        }
    }

    private void addToList(Token token) {
        if (token.getType() == GnuScriptLexer.CHARACTER_ESCAPE) {
            parsing.note(ScriptIssue.ESCAPE_IN_BRACKET, token);
            if (token.getText().equals("\\n")) {
                parsing.note(ScriptIssue.NEWLINE_ESCAPE_IN_BRACKET, token);
            }
            regex.name(token);
        } else if (token.getType() == GnuScriptLexer.ESCAPE && Escapes.radix(parsing.lastCharacter(token)) > 0) {
            // With no digit after it, the letter stands for itself.
            parsing.note(ScriptIssue.ESCAPE_IN_BRACKET, token);
            regex.protect(token);
        } else {
            regex.keep(token);
        }
    }
}
