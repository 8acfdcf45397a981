package org.sedspec.grammar.parse.regex;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Escapes;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.BracketItem.CharacterClass;
import org.sedspec.grammar.tree.Regex;

/** The escapes of an RE whose meaning depends on the delimiter, the edition or the dialect. */
public final class RegexEscapes {
    private static final String BRE_SPECIAL = ".[*^$";
    private static final String ERE_SPECIAL = ".[*^$()|+?{";
    private static final String OPERATOR_AFTER_BACKSLASH = "(){}123456789";
    private static final String GNU_ESCAPES = "`'c";

    private final Parsing parsing;
    private final boolean inAddress;
    private boolean inLiteralInterval;

    RegexEscapes(Parsing parsing, boolean inAddress) {
        this.parsing = parsing;
        this.inAddress = inAddress;
    }

    /** Whether the escape is one of the dialect's anchors. */
    static boolean isAnchor(Parsing parsing, Token escape) {
        int character = parsing.lastCharacter(escape);
        return parsing.syntax.wordEscapes().indexOf(character) >= 0 && "wWsS".indexOf(character) < 0;
    }

    /** Notes what an escaped delimiter relies on, if anything. */
    public static void noteDelimiter(Parsing parsing, Token escape, boolean inAddress) {
        int character = parsing.lastCharacter(escape);
        if (isSpecial(parsing, character)) {
            parsing.note(inAddress ? ScriptIssue.SPECIAL_DELIMITER_IN_ADDRESS : ScriptIssue.SPECIAL_DELIMITER, escape);
        } else if (character == 'n') {
            parsing.note(ScriptIssue.LETTER_N_DELIMITER, escape);
        } else if (OPERATOR_AFTER_BACKSLASH.indexOf(character) >= 0) {
            parsing.note(ScriptIssue.OPERATOR_DELIMITER, escape);
        }
    }

    private static boolean isSpecial(Parsing parsing, int character) {
        return (parsing.syntax.extended() ? ERE_SPECIAL : BRE_SPECIAL).indexOf(character) >= 0;
    }

    /** Clauses delimiter.escaped, delimiter.escaped-special, delimiter.escaped-operator: always the plain character. */
    Regex delimiter(Token escape) {
        noteDelimiter(parsing, escape, inAddress);
        return new Regex.Literal(parsing.lastCharacter(escape));
    }

    /** Clause bre.escaped-ordinary: a backslash before a character that is not special. */
    Regex other(Token escape) {
        int character = parsing.text.at(escape.getStartIndex() + 1);
        if (parsing.syntax.wordEscapes().indexOf(character) >= 0) {
            parsing.note(atomIssue(character), escape);
            return wordAtom(character);
        }
        if (!parsing.syntax.extended() && (character == '{' || (character == '}' && inLiteralInterval))) {
            // Clause psed.bre.leading-interval: the lexer found nothing for this interval to repeat.
            if (character == '{' && !parsing.has(Choice.PRESCRIBED_DIAGNOSTICS)) {
                parsing.note(ScriptIssue.MALFORMED_INTERVAL, escape);
            }
            inLiteralInterval = character == '{';
            return new Regex.Literal(character);
        }
        return new Regex.Literal(character(escape, character));
    }

    /** GNU sed gives a coded character its special meaning, and takes a byte above 127 as part of a character. */
    private int character(Token escape, int letter) {
        ScriptIssue issue =
                parsing.has(Choice.C_ESCAPES) && Escapes.namesCharacter(parsing.text, escape.getStartIndex())
                        ? byKind(ScriptIssue.CHARACTER_ESCAPE, ScriptIssue.ERE_CHARACTER_ESCAPE)
                        : issue(letter);
        int literal = Escapes.resolve(parsing, escape, GNU_ESCAPES, issue);
        if (letter == 'x' && (Encoding.isInvalidByte(literal) || literal == '\\' || isSpecial(parsing, literal))) {
            throw Escapes.gnuOnly(parsing, escape, issue);
        }
        return literal;
    }

    private ScriptIssue atomIssue(int character) {
        return character == '`' || character == '\''
                ? byKind(ScriptIssue.BUFFER_ANCHOR, ScriptIssue.ERE_BUFFER_ANCHOR)
                : byKind(ScriptIssue.WORD_ATOM, ScriptIssue.ERE_WORD_ATOM);
    }

    private ScriptIssue byKind(ScriptIssue basic, ScriptIssue extended) {
        return parsing.syntax.extended() ? extended : basic;
    }

    private ScriptIssue issue(int character) {
        if (character == '\n') {
            return ScriptIssue.LITERAL_NEWLINE;
        }
        if (parsing.syntax.extended()) {
            return ScriptIssue.ERE_ESCAPED_ORDINARY;
        }
        return switch (character) {
            case ']' -> ScriptIssue.ESCAPED_RIGHT_BRACKET;
            case '+', '?', '|' -> ScriptIssue.ESCAPED_OPERATOR;
            case '}' -> ScriptIssue.MALFORMED_INTERVAL;
            case ')' -> ScriptIssue.UNBALANCED_GROUP;
            default -> parsing.has(Choice.OPTIONAL_WORD_ESCAPES) ? turnedOff(character) : ScriptIssue.ESCAPED_ORDINARY;
        };
    }

    private static ScriptIssue turnedOff(int character) {
        return switch (character) {
            case '<' -> ScriptIssue.WORD_START_OFF;
            case '>' -> ScriptIssue.WORD_END_OFF;
            case 'w' -> ScriptIssue.WORD_CHARACTER_OFF;
            case 'W' -> ScriptIssue.NON_WORD_CHARACTER_OFF;
            case 'y' -> ScriptIssue.BOUNDARY_OFF;
            case 'B' -> ScriptIssue.NON_BOUNDARY_OFF;
            default -> ScriptIssue.ESCAPED_ORDINARY;
        };
    }

    /** Clauses psed.extension.word-start, psed.extension.word-character, psed.extension.boundary: and their kin. */
    private Regex wordAtom(int letter) {
        return switch (letter) {
            case '<' -> Regex.Anchor.WORD_START;
            case '>' -> Regex.Anchor.WORD_END;
            case 'y', 'b' -> Regex.Anchor.WORD_BOUNDARY;
            case 'B' -> Regex.Anchor.NOT_WORD_BOUNDARY;
            case '`' -> Regex.Anchor.BUFFER_START;
            case '\'' -> Regex.Anchor.BUFFER_END;
            case 's', 'S' -> new Regex.Bracket(letter == 'S', List.of(CharacterClass.SPACE));
            default ->
                letter == 'W' && parsing.has(Choice.NON_WORD_MATCHES_NEWLINE)
                        ? new Regex.Bracket(false, List.of(new BracketItem.NonWord()))
                        : new Regex.Bracket(letter == 'W', List.of(CharacterClass.ALNUM, new BracketItem.Single('_')));
        };
    }
}
