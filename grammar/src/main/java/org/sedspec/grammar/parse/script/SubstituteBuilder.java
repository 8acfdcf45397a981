package org.sedspec.grammar.parse.script;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Escapes;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.regex.RegexBuilder;
import org.sedspec.grammar.parse.script.ScriptParser.ReplacementContext;
import org.sedspec.grammar.parse.script.ScriptParser.SubstituteContext;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.ReplacementPart;

/** Builds an s function: its RE, its replacement and its flags. */
public final class SubstituteBuilder {
    private static final String GNU_ESCAPES = "ULulEc";

    private final Parsing parsing;
    private final FileNames files;

    SubstituteBuilder(Parsing parsing, FileNames files) {
        this.parsing = parsing;
        this.files = files;
    }

    EditFunction build(SubstituteContext substitute) {
        Token opening = substitute.DELIMITER(0).getSymbol();
        Token closing = substitute.DELIMITER(1).getSymbol();
        boolean ignoreCase = substitute.flags().IGNORE_CASE_FLAG(0) != null;
        Pattern pattern;
        List<ReplacementPart> replacement;
        try {
            pattern = RegexBuilder.inSubstitute(parsing, opening, closing, ignoreCase);
            replacement = replacement(substitute.replacement(), pattern);
        } catch (Parsing.Refusal refusal) {
            throw refusal.within(ErrorKind.UNCLOSED_REPLACEMENT);
        }
        return new EditFunction.Substitute(
                pattern, replacement, new FlagsBuilder(parsing, files).build(substitute.flags()));
    }

    private List<ReplacementPart> replacement(ReplacementContext replacement, Pattern pattern) {
        List<ReplacementPart> parts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (Token token : Tokens.of(replacement)) {
            if (token.getType() == ScriptLexer.AMPERSAND || token.getType() == ScriptLexer.GROUP_REFERENCE) {
                endText(text, parts);
                parts.add(reference(parsing, token, pattern));
            } else if (token.getType() == ScriptLexer.CHARACTERS) {
                text.append(token.getText());
            } else {
                text.appendCodePoint(escaped(token));
            }
        }
        endText(text, parts);
        return parts;
    }

    private static void endText(StringBuilder text, List<ReplacementPart> parts) {
        if (!text.isEmpty()) {
            parts.add(new ReplacementPart.Text(text.toString()));
            text.setLength(0);
        }
    }

    /** Clauses replacement.ampersand, replacement.group, replacement.zero, replacement.missing-group: references. */
    public static ReplacementPart reference(Parsing parsing, Token token, Pattern pattern) {
        if (token.getType() == ScriptLexer.AMPERSAND) {
            return new ReplacementPart.WholeMatch();
        }
        int number = parsing.lastCharacter(token) - '0';
        if (number == 0) {
            parsing.note(ScriptIssue.REPLACEMENT_ZERO, token);
            return new ReplacementPart.WholeMatch();
        }
        if (number > pattern.groupCount() && !pattern.isEmpty()) {
            if (parsing.has(Choice.POSIXLY_CORRECT)) {
                parsing.note(ScriptIssue.REPLACEMENT_MISSING_GROUP, token);
                return new ReplacementPart.GroupMatch(number);
            }
            throw parsing.refuse(
                    ErrorKind.INVALID_BACK_REFERENCE,
                    ScriptIssue.REPLACEMENT_MISSING_GROUP,
                    token.getStartIndex(),
                    Integer.toString(number));
        }
        return new ReplacementPart.GroupMatch(number);
    }

    /** Clauses replacement.escapes, replacement.newline, replacement.escaped-delimiter: each is the plain character. */
    private int escaped(Token token) {
        int character = parsing.lastCharacter(token);
        if (token.getType() != ScriptLexer.ESCAPED_DELIMITER) {
            boolean specified = character == '&' || character == '\\' || character == '\n';
            boolean named =
                    parsing.has(Choice.C_ESCAPES) && Escapes.namesCharacter(parsing.text, token.getStartIndex());
            ScriptIssue issue = named ? ScriptIssue.REPLACEMENT_CHARACTER_ESCAPE : ScriptIssue.REPLACEMENT_ESCAPE;
            return specified ? character : Escapes.resolve(parsing, token, GNU_ESCAPES, issue);
        }
        noteDelimiter(parsing, token);
        return character;
    }

    /** Notes what an escaped delimiter in a replacement relies on, if anything. */
    public static void noteDelimiter(Parsing parsing, Token token) {
        int character = parsing.lastCharacter(token);
        if (character == '&') {
            parsing.note(ScriptIssue.AMPERSAND_DELIMITER, token);
        } else if (character >= '0' && character <= '9') {
            parsing.note(ScriptIssue.DIGIT_DELIMITER, token);
        }
    }
}
