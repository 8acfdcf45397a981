package org.sedspec.grammar.parse.script;

import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Escapes;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.script.ScriptParser.CharactersContext;
import org.sedspec.grammar.parse.script.ScriptParser.TransliterateContext;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.EditFunction;

/** Builds a y function. */
public final class TransliterateBuilder {
    private final Parsing parsing;

    public TransliterateBuilder(Parsing parsing) {
        this.parsing = parsing;
    }

    EditFunction build(TransliterateContext transliterate) {
        return pair(
                string(transliterate.characters(0)),
                string(transliterate.characters(1)),
                transliterate.start.getStartIndex());
    }

    /** Makes the function at that index from its two strings, with their escapes resolved. */
    public EditFunction pair(String from, String to, int at) {
        if (from.codePointCount(0, from.length()) != to.codePointCount(0, to.length())) {
            throw parsing.refuse(ErrorKind.UNEQUAL_STRINGS, ScriptIssue.UNEQUAL_STRINGS, at);
        }
        return withoutRepeats(from, to, at);
    }

    /** Clauses transliterate.repeated-character, psed.transliterate.repeated-character: the first pair counts. */
    private EditFunction withoutRepeats(String from, String to, int at) {
        Map<Integer, Integer> translations = new HashMap<>();
        StringBuilder sources = new StringBuilder();
        StringBuilder targets = new StringBuilder();
        int inFrom = 0;
        int inTo = 0;
        while (inFrom < from.length()) {
            int source = from.codePointAt(inFrom);
            int target = to.codePointAt(inTo);
            Integer earlier = translations.putIfAbsent(source, target);
            if (earlier == null) {
                sources.appendCodePoint(source);
                targets.appendCodePoint(target);
            } else if (earlier != target && parsing.has(Choice.LITERAL_TRANSLITERATION)) {
                throw parsing.refuse(
                        ErrorKind.AMBIGUOUS_TRANSLATION, ScriptIssue.REPEATED_CHARACTER, at, Encoding.text(source));
            }
            inFrom += Character.charCount(source);
            inTo += Character.charCount(target);
        }
        if (sources.length() < from.length()) {
            parsing.note(ScriptIssue.REPEATED_CHARACTER, at);
        }
        return new EditFunction.Transliterate(sources.toString(), targets.toString());
    }

    private String string(CharactersContext characters) {
        StringBuilder string = new StringBuilder();
        for (Token token : Tokens.of(characters)) {
            string.append(token.getType() == ScriptLexer.CHARACTERS ? token.getText() : escaped(token));
        }
        return string.toString();
    }

    /**
     * Clauses transliterate.newline, transliterate.backslash, transliterate.escaped-delimiter: {@code \n} is a newline
     * even where n is the delimiter.
     */
    private String escaped(Token token) {
        int character = parsing.lastCharacter(token);
        if (character == 'n') {
            return "\n";
        }
        if (character == '\\' || token.getType() == ScriptLexer.ESCAPED_DELIMITER) {
            return Encoding.text(character);
        }
        boolean named = parsing.has(Choice.C_ESCAPES) && Escapes.namesCharacter(parsing.text, token.getStartIndex());
        ScriptIssue issue = named ? ScriptIssue.TRANSLITERATION_CHARACTER_ESCAPE : ScriptIssue.TRANSLITERATION_ESCAPE;
        int resolved = Escapes.resolve(parsing, token, "", issue);
        boolean single = named || character == '\n' || parsing.has(Choice.LITERAL_TRANSLITERATION);
        return single ? Encoding.text(resolved) : token.getText();
    }
}
